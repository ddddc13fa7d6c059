import { encodeText } from "@asmgrade/base";
import { type Codec, firstLine } from "../codec.ts";
import { readImage } from "./read.ts";
import { writeImage } from "./write.ts";

/** Logisim's memory image: one value for each address from 0. Run lengths are always read. */
export function logisim({ writeRunLengths = false } = {}): Codec {
  return {
    name: "logisim",
    extensions: [".ram", ".raw"],
    hasHeader: (bytes) => /^v\d\.\d+\s+[a-z]/i.test(firstLine(bytes)),
    read: readImage,
    write: (object, geometry) => encodeText(writeImage(object, geometry, writeRunLengths)),
  };
}
