import { type Image, imageOf, segmentEnd } from "@asmgrade/formats";
import type { Executable } from "@asmgrade/simulator";
import type { Loadable } from "../machine.ts";

/** No object format of this machine records where to start or stop, so the end of any stretch may be `.end`. */
function loadImage(image: Image): Executable {
  const entry = image[0]?.at ?? 0;
  // A stretch that reaches the top of memory runs on into one at address 0.
  const ends = image.map((segment) => segmentEnd(segment) & 0xffff).filter((end) => end !== entry);
  const end = image.length === 0 ? entry : ends.pop();
  return { image, entry, end, otherEnds: ends.length > 0 ? new Set(ends) : undefined };
}

export function load({ assembly, object }: Loadable): Executable {
  if (!assembly) return loadImage(imageOf(object));
  const end = assembly.end & 0xffff;
  const firstInstruction = assembly.placements.find(({ kind }) => kind === "instruction");
  return {
    image: assembly.image,
    entry: (assembly.symbols.get("ENTER")?.value ?? firstInstruction?.at ?? end) & 0xffff,
    end: assembly.placementAt(end) ? undefined : end,
    kindAt: (address) => assembly.placementAt(address)?.kind,
  };
}
