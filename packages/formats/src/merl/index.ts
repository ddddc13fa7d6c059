import { relocatableOf } from "../binary/relocatable.ts";
import type { Codec } from "../codec.ts";
import { readMerl } from "./read.ts";
import { writeMerl } from "./write.ts";

export { ENTRY_CODES } from "./layout.ts";

/**
 * MIPS Executable Relocatable Linkable. The file counts addresses from its own start, so its code is for address
 * 12. The object counts from 0 like any other, so every other format can be written from it as it is.
 */
export const merl: Codec = {
  name: "merl",
  extensions: [".merl"],
  binary: true,
  read: readMerl,
  write: (object) => writeMerl(relocatableOf(object)),
};
