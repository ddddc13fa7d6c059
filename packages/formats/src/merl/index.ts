import { movedCode, type Relocatable, relocatableOf } from "../binary/relocatable.ts";
import { viewOf, WORD_BYTES } from "../binary/words.ts";
import type { Codec } from "../codec.ts";
import { COOKIE, ENTRY_CODES, type EntryKind, HEADER_BYTES, readMerl } from "./read.ts";

export { ENTRY_CODES } from "./read.ts";

interface Entry {
  address: number;
  name?: string;
}

function byAddressThenName({ address, name = "" }: Entry, other: Entry): number {
  return address - other.address || (name < (other.name ?? "") ? -1 : 1);
}

function entryWords(kind: EntryKind, entries: readonly Entry[]): number[] {
  return entries.toSorted(byAddressThenName).flatMap(({ address, name }) => {
    const spelling = name === undefined ? [] : [name.length, ...Array.from(name, (letter) => letter.charCodeAt(0))];
    return [ENTRY_CODES[kind], HEADER_BYTES + address, ...spelling];
  });
}

function tableWords({ relocations, exports }: Relocatable): number[] {
  const references = relocations.map(({ at, symbol }) => ({ address: at, name: symbol }));
  const own = references.filter(({ name }) => name === undefined);
  const imported = references.filter(({ name }) => name !== undefined);
  return [...entryWords("REL", own), ...entryWords("ESR", imported), ...entryWords("ESD", exports)];
}

function writeMerl(module: Relocatable): Uint8Array {
  const table = tableWords(module);
  const codeEnd = HEADER_BYTES + module.code.length;
  const file = new Uint8Array(codeEnd + WORD_BYTES * table.length);
  const view = viewOf(file);
  for (const [index, word] of [COOKIE, file.length, codeEnd].entries()) view.setUint32(WORD_BYTES * index, word);
  file.set(movedCode(module, HEADER_BYTES), HEADER_BYTES);
  for (const [index, word] of table.entries()) view.setUint32(codeEnd + WORD_BYTES * index, word);
  return file;
}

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
