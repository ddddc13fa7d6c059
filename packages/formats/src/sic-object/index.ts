import { chunks, encodeText, hex, InputError, quoted } from "@asmgrade/base";
import { type Codec, firstLine } from "../codec.ts";
import { type Segment, unitsToHex } from "../image.ts";
import { extentOf, type ObjectFile, type ObjectModule, type Relocation } from "../object-file.ts";
import { readRecords } from "./read.ts";
import { ADDRESS_DIGITS, NAME_LENGTH, TEXT_RECORD_BYTES } from "./record.ts";

export { NAME_LENGTH, TEXT_RECORD_BYTES } from "./record.ts";

const EXPORTS_PER_RECORD = 6;
const IMPORTS_PER_RECORD = 12;

function address(value: number): string {
  if (value >= 0 && value < 16 ** ADDRESS_DIGITS) return hex(value, ADDRESS_DIGITS);
  throw new InputError(`sic-object cannot hold the address ${value}: its fields have ${ADDRESS_DIGITS} hex digits`);
}

function padded(name: string): string {
  return name.slice(0, NAME_LENGTH).padEnd(NAME_LENGTH);
}

function symbolName(name: string): string {
  if (name.length <= NAME_LENGTH) return padded(name);
  throw new InputError(
    `sic-object cannot hold the symbol ${quoted(name)}: names have ${NAME_LENGTH} characters at most`,
  );
}

function textRecords({ at, units }: Segment): string[] {
  return chunks(units, TEXT_RECORD_BYTES).map(
    (bytes, n) => `T${address(at + n * TEXT_RECORD_BYTES)}${hex(bytes.length, 2)}${unitsToHex(bytes, 8)}`,
  );
}

function modificationRecord({ at, bits, symbol, subtract }: Relocation, section: string): string {
  // A minus sign needs a name after it; reference number 01 is the section itself.
  const name = symbol ?? (subtract ? section || "01" : undefined);
  return `M${address(at)}${hex(bits / 4, 2)}${name === undefined ? "" : (subtract ? "-" : "+") + padded(name)}`;
}

function sectionRecords(module: ObjectModule, entry: number | undefined): string[] {
  const { name = "", segments, exports = [], imports = [], relocations = [] } = module;
  const { start, length } = extentOf(module);
  const definitions = exports.map((symbol) => symbolName(symbol.name) + address(symbol.address));
  return [
    `H${padded(name)}${address(start)}${address(length)}`,
    ...chunks(definitions, EXPORTS_PER_RECORD).map((fields) => `D${fields.join("")}`),
    ...chunks(imports.map(symbolName), IMPORTS_PER_RECORD).map((fields) => `R${fields.join("")}`),
    ...segments.flatMap(textRecords),
    ...relocations.map((relocation) => modificationRecord(relocation, name)),
    `E${entry === undefined ? "" : address(entry)}`,
  ];
}

function writeRecords(object: ObjectFile): string {
  const modules = object.modules.length > 0 ? object.modules : [{ segments: [] }];
  const main = modules.find(({ entry }) => entry !== undefined) ?? modules[0];
  return modules
    .flatMap((module) => sectionRecords(module, module === main ? (module.entry ?? extentOf(module).start) : undefined))
    .map((record) => `${record}\n`)
    .join("");
}

/** H, D, R, T, M and E records. Each control section is a module, and each T record one of its segments. */
export const sicObject: Codec = {
  name: "sic-object",
  extensions: [".obj", ".o"],
  hasHeader: (bytes) => /^H.{0,12}0[\da-f]{5}[\s^.|]*[01][\da-f]{5}$/i.test(firstLine(bytes)),
  recordLine: /^(?:[HDhd].{0,40}0[\dA-Fa-f]{5}|[TMEtme][\s^.|]*\d|[Ee]$|R[\s^.|]*[\dA-Z][^a-z:]*$)/,
  read: readRecords,
  write: (object) => encodeText(writeRecords(object)),
};
