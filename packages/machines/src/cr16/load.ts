import { imageEnd, imageOf } from "@asmgrade/formats";
import type { Program } from "@asmgrade/simulator";
import type { Loadable } from "../machine.ts";

export function load({ assembly, object }: Loadable): Program {
  if (!assembly) {
    // No object format of this machine records where to start or stop.
    const image = imageOf(object);
    const end = imageEnd(image) & 0xffff;
    const entry = image[0]?.at ?? 0;
    return { image, entry, end: image.length > 0 && end === entry ? undefined : end };
  }
  const end = assembly.end & 0xffff;
  const firstInstruction = assembly.statements.find(({ kind }) => kind === "instruction");
  return {
    image: assembly.image,
    entry: (assembly.symbols.get("ENTER")?.value ?? firstInstruction?.at ?? end) & 0xffff,
    end: assembly.statementAt(end) ? undefined : end,
    kindAt: (address) => assembly.statementAt(address)?.kind,
  };
}
