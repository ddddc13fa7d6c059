import { encodeText, hex, InputError } from "@asmgrade/base";
import { type Codec, firstLine } from "../codec.ts";
import { flatten, type Geometry, imageEnd } from "../image.ts";
import { imageOf, type ObjectFile } from "../object-file.ts";
import { HEADER, readImage } from "./read.ts";

const SHORTEST_RUN = 4;

function withRunLengths(values: readonly string[]): string[] {
  const runs: { value: string; count: number }[] = [];
  for (const value of values) {
    const open = runs.at(-1);
    if (open?.value === value) open.count++;
    else runs.push({ value, count: 1 });
  }
  return runs.flatMap(({ value, count }) => (count < SHORTEST_RUN ? Array(count).fill(value) : `${count}*${value}`));
}

function writeImage(object: ObjectFile, { unitBits, size }: Geometry, runLengths: boolean): string {
  const image = imageOf(object);
  if (imageEnd(image) > size) {
    throw new InputError(`the image reaches address 0x${hex(imageEnd(image) - 1)}; memory ends at 0x${hex(size - 1)}`);
  }
  const values = flatten(image).map((unit) => hex(unit, unitBits / 4).toLowerCase());
  return `${[HEADER, ...(runLengths ? withRunLengths(values) : values)].join("\n")}\n`;
}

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
