import type { Codec, ObjectFile } from "@asmgrade/formats";
import type { Machine } from "@asmgrade/machines";

export function encodeObject({ geometry }: Machine, _file: string, object: ObjectFile, codec: Codec): Uint8Array {
  return codec.write(object, geometry);
}
