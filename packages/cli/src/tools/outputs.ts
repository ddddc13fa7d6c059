import type { Codec, ObjectFile } from "@asmgrade/formats";
import { requireLinked } from "@asmgrade/formats/binary";
import type { Machine } from "@asmgrade/machines";

/** Whether its modules have to be placed, or to be told each other's addresses. */
function hasSections({ modules }: ObjectFile): boolean {
  const namesSymbols = modules.some(
    ({ name, relocations = [] }) => name !== undefined && relocations.some(({ symbol }) => symbol),
  );
  return modules.length > 1 || namesSymbols;
}

/** Only a linker's format can say that a word waits for a symbol. Any other would hold a 0 there, so it is refused. */
export function encodeObject(
  { linker, geometry }: Machine,
  file: string,
  object: ObjectFile,
  codec: Codec,
): Uint8Array {
  if (codec.name === linker?.format) return codec.write(object, geometry);
  const whole = linker && hasSections(object) ? linker.link([{ file, object }]) : object;
  // A format's own refusal can name the line, so it comes first.
  const bytes = codec.write(whole, geometry);
  requireLinked(whole);
  return bytes;
}
