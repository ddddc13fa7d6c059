import { relocatableOf } from "../binary/relocatable.ts";
import { viewOf, WORD_BYTES } from "../binary/words.ts";
import type { Codec } from "../codec.ts";
import { COOKIE, HEADER_BYTES } from "./layout.ts";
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
  // The cookie alone is also an instruction that a program may start with.
  hasHeader: (bytes) =>
    bytes.length >= HEADER_BYTES &&
    viewOf(bytes).getUint32(0) === COOKIE &&
    viewOf(bytes).getUint32(WORD_BYTES) === bytes.length,
  read: readMerl,
  write: (object) => writeMerl(relocatableOf(object)),
};
