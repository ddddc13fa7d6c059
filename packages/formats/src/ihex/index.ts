import type { Codec } from "../codec.ts";
import { imageOf } from "../object-file.ts";
import { encodeText } from "../text.ts";
import { readHex } from "./read.ts";
import type { HexLayout } from "./record.ts";
import { writeHex } from "./write.ts";

export function intelHex(layout: HexLayout = { addresses: "byte", byteOrder: "big" }): Codec {
  return {
    name: "ihex",
    extensions: [".mcs", ".hex", ".ihex"],
    read: (bytes, geometry) => readHex(bytes, geometry, layout),
    write: (object, geometry) => encodeText(writeHex(imageOf(object), geometry, layout)),
  };
}
