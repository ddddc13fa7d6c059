import { encodeText } from "@asmgrade/base";
import type { Codec } from "../codec.ts";
import { readS2Object } from "./read.ts";
import { writeS2Object } from "./write.ts";

export { kindsByAddress, objectOfRecords } from "./records.ts";

/** S2's object text: `a` sets the address, `l`, `d` and `x` are instructions, `w` is data and `e` ends it. */
export const s2Object: Codec = {
  name: "s2-object",
  extensions: [".obj"],
  recordLine: /^[aldxwe](?:[\s,]*[-+]?\d|$)/i,
  read: readS2Object,
  write: (object) => encodeText(writeS2Object(object)),
};
