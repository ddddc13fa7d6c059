import { toImage } from "@asmgrade/formats";
import type { Executable } from "@asmgrade/simulator";
import type { Loadable } from "../machine.ts";
import { link } from "./link.ts";
import { EXIT_ADDRESS, type Model } from "./state.ts";

export function load({ assembly, object }: Loadable, model: Model): Executable {
  const { segments, entry, start, length } = link([{ object: assembly ? assembly.object : object }], model);
  return {
    image: assembly?.image ?? toImage(segments),
    entry,
    end: start + length,
    registers: { L: EXIT_ADDRESS },
    kindAt: assembly && ((address) => assembly.placementAt(address)?.kind),
  };
}
