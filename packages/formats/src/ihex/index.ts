import { encodeText } from "@asmgrade/base";
import { type Codec, firstLine } from "../codec.ts";
import { imageOf } from "../object-file.ts";
import { readHex } from "./read.ts";
import type { HexLayout } from "./record.ts";
import { writeHex } from "./write.ts";

export function intelHex(layout: HexLayout = { addresses: "byte", byteOrder: "big" }): Codec {
  return {
    name: "ihex",
    extensions: [".mcs", ".hex", ".ihex"],
    hasHeader: (bytes) => /^:[\da-f]{10,}$/i.test(firstLine(bytes)),
    recordLine: /^:|^(?=.*[a-f])(?:[\da-f]\s*){10,}$/i,
    read: (bytes, geometry, answer) => readHex(bytes, geometry, layout, answer),
    write: (object, geometry) => encodeText(writeHex(imageOf(object), geometry, layout)),
  };
}
