import type { Codec } from "../codec.ts";
import { encodeText } from "../text.ts";
import { readRecords } from "./read.ts";
import { writeRecords } from "./write.ts";

export { NAME_LENGTH, TEXT_RECORD_BYTES } from "./record.ts";

/** H, D, R, T, M and E records. Each control section is a module, and each T record one of its segments. */
export const sicObject: Codec = {
  name: "sic-object",
  extensions: [".obj", ".o"],
  read: readRecords,
  write: (object) => encodeText(writeRecords(object)),
};
