import { BIG_ENDIAN, encodeText, splitUnits } from "@asmgrade/base";
import { type Codec, firstLine } from "../codec.ts";
import type { Geometry, Image } from "../image.ts";
import { imageOf } from "../object-file.ts";
import { readHex } from "./read.ts";
import { formatRecord, type HexLayout, RecordType } from "./record.ts";

const RECORD_BYTES = 16;
const OFFSET_RANGE = 0x10000;

function writeHex(image: Image, { unitBits }: Geometry, layout: HexLayout): string {
  const unitBytes = unitBits / 8;
  const addressesPerUnit = layout.addresses === "byte" ? unitBytes : 1;
  const bytesOf = (unit: number) => splitUnits(unit, unitBytes, { unitBits: 8, byteOrder: layout.byteOrder });
  let text = "";
  let upper = 0;
  for (const { at, units } of image) {
    for (let index = 0; index < units.length; ) {
      const address = (at + index) * addressesPerUnit;
      if (address >>> 16 !== upper) {
        upper = address >>> 16;
        text += formatRecord(RecordType.upperAddress, 0, splitUnits(upper, 2, BIG_ENDIAN));
      }
      const offset = address % OFFSET_RANGE;
      const count = Math.min(RECORD_BYTES / unitBytes, (OFFSET_RANGE - offset) / addressesPerUnit);
      text += formatRecord(RecordType.data, offset, units.slice(index, index + count).flatMap(bytesOf));
      index += count;
    }
  }
  return text + formatRecord(RecordType.end, 0, []);
}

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
