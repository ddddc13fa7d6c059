import { encodeText } from "@asmgrade/base";
import { type Codec, firstLine } from "../codec.ts";
import { readRecords } from "./read.ts";
import { writeRecords } from "./write.ts";

export { NAME_LENGTH, TEXT_RECORD_BYTES } from "./record.ts";

/** H, D, R, T, M and E records. Each control section is a module, and each T record one of its segments. */
export const sicObject: Codec = {
  name: "sic-object",
  extensions: [".obj", ".o"],
  hasHeader: (bytes) => /^H.{0,12}0[\da-f]{5}[\s^.|]*[01][\da-f]{5}$/i.test(firstLine(bytes)),
  recordLine: /^(?:[HDhd].{0,40}0[\dA-Fa-f]{5}|[TMEtme][\s^.|]*\d|[Ee]$|R[\s^.|]*[\dA-Z][^a-z:]*$)/,
  read: readRecords,
  write: (object) => encodeText(writeRecords(object)),
};
