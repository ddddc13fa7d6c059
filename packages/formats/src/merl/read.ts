import { type Complaint, counted, DiagnosticList, hex, quoted } from "@asmgrade/base";
import { movedCode, objectFrom, type Relocatable, wordRelocation } from "../binary/relocatable.ts";
import { byteSpan, viewOf, WORD_BYTES } from "../binary/words.ts";
import type { Reading } from "../codec.ts";
import type { Geometry } from "../image.ts";

/** `beq $0, $0, 2`, which jumps over the header when the file is run as it is. */
export const COOKIE = 0x10000002;

/** Also the address that a file's code is assembled for. */
export const HEADER_BYTES = 12;

/** The first word of each kind of table entry. */
export const ENTRY_CODES = { REL: 0x01, ESR: 0x11, ESD: 0x05 } as const;

export type EntryKind = keyof typeof ENTRY_CODES;

const LENGTH_OFFSET = 4;
const CODE_END_OFFSET = 8;
const KINDS = Object.keys(ENTRY_CODES) as EntryKind[];

const showWord = (word: number) => `0x${hex(word, 8)}`;

class MerlReader {
  readonly diagnostics = new DiagnosticList();
  /** With its words as the file has them, so for address 12. */
  readonly module: Relocatable = { code: new Uint8Array(), relocations: [], exports: [] };
  private readonly view: DataView;
  private readonly relocated = new Map<number, string | undefined>();
  private readonly exported = new Set<string>();
  /** The end of the last whole word. */
  private readonly end: number;

  constructor(private readonly bytes: Uint8Array) {
    this.view = viewOf(bytes);
    this.end = bytes.length - (bytes.length % WORD_BYTES);
  }

  read(memorySize: number): void {
    const codeEnd = this.header();
    if (codeEnd === undefined) return;
    const size = Math.min(codeEnd, this.end) - HEADER_BYTES;
    if (size > memorySize) {
      const message = `the code has ${counted(size, "byte")}, but memory holds ${counted(memorySize, "byte")}`;
      this.error(CODE_END_OFFSET, "past-memory", message);
      return;
    }
    this.module.code = this.bytes.subarray(HEADER_BYTES, HEADER_BYTES + size);
    let offset: number | undefined = codeEnd;
    while (offset !== undefined && offset < this.end && !this.diagnostics.isFull) offset = this.entry(offset);
  }

  private error(offset: number, ...complaint: Complaint): undefined {
    this.diagnostics.error(byteSpan(offset), ...complaint);
    return undefined;
  }

  /** Where the code ends, unless the file is no MERL at all. */
  private header(): number | undefined {
    const { length } = this.bytes;
    const found = `the file has ${counted(length, "byte")}`;
    if (length < HEADER_BYTES)
      return this.error(0, "missing-header", `${found}, but a MERL header alone has ${HEADER_BYTES}`);
    const cookie = this.view.getUint32(0);
    if (cookie !== COOKIE) {
      const isSwapped = this.view.getUint32(0, true) === COOKIE;
      const help = isSwapped ? "write each word's most significant byte first" : "bare machine code is format `binary`";
      const message = `the first word is ${showWord(cookie)}, but MERL starts with ${showWord(COOKIE)}`;
      return this.error(0, "invalid-header", message, help);
    }
    const stated = this.view.getUint32(LENGTH_OFFSET);
    if (stated !== length) {
      const help = "the length counts the bytes of the header, the code and the table";
      this.error(LENGTH_OFFSET, "wrong-count", `the header gives the length as ${stated}, but ${found}`, help);
    } else if (length !== this.end) this.error(LENGTH_OFFSET, "partial-word", `${found}, which is not a multiple of 4`);

    const codeEnd = this.view.getUint32(CODE_END_OFFSET);
    if (codeEnd % WORD_BYTES === 0 && codeEnd >= HEADER_BYTES && codeEnd <= Math.max(stated, length)) return codeEnd;
    const message = `the header ends the code at ${codeEnd}, but that must be a multiple of 4 from ${HEADER_BYTES} to ${this.end}`;
    this.error(CODE_END_OFFSET, "invalid-header", message, `it is ${HEADER_BYTES} plus the code's length in bytes`);
    // With no telling where the table starts, all that follows the header is kept as code.
    return this.end;
  }

  /** Gives the offset of the next entry, or undefined when that cannot be known. */
  private entry(offset: number): number | undefined {
    const code = this.view.getUint32(offset);
    const kind = KINDS.find((name) => ENTRY_CODES[name] === code);
    if (!kind) {
      const message = `a table entry starts with ${showWord(code)}, not 0x01 (REL), 0x11 (ESR) or 0x05 (ESD)`;
      const help = "check the end of the code in the header, and the entry before this one";
      return this.error(offset, "unknown-record", message, help);
    }
    const nameAt = offset + WORD_BYTES * (kind === "REL" ? 2 : 3);
    const letters = kind !== "REL" && nameAt <= this.end ? this.view.getUint32(nameAt - WORD_BYTES) : 0;
    const next = nameAt + WORD_BYTES * letters;
    if (next > this.end) {
      const sizes = `it needs ${counted(next - offset, "byte")}, and the file has only ${this.end - offset} more`;
      return this.error(offset, "record-length", `this ${kind} entry is cut off: ${sizes}`);
    }
    const address = this.address(kind, offset + WORD_BYTES);
    const name = kind === "REL" ? undefined : this.name(nameAt, letters);
    if (address === undefined || (kind !== "REL" && name === undefined)) return next;
    if (kind === "ESD" && name !== undefined) this.addExport(offset, address, name);
    else this.addRelocation(offset, address, name);
    return next;
  }

  /** Counted from the start of the code. A label, unlike a word, may stand at its very end. */
  private address(kind: EntryKind, offset: number): number | undefined {
    const address = this.view.getUint32(offset);
    const last = HEADER_BYTES + this.module.code.length - (kind === "ESD" ? 0 : WORD_BYTES);
    if (address % WORD_BYTES === 0 && address >= HEADER_BYTES && address <= last) return address - HEADER_BYTES;
    const allowed =
      last < HEADER_BYTES ? "there is no code" : `it must be a multiple of 4 from ${HEADER_BYTES} to ${last}`;
    const help = "addresses count bytes from the start of the file";
    const message = `this ${kind} entry gives the address ${address}, but ${allowed}`;
    return this.error(offset, "record-address", message, help);
  }

  private name(offset: number, letters: number): string | undefined {
    if (letters === 0)
      return this.error(offset - WORD_BYTES, "empty", "this name's length is 0, but must be at least 1");
    let name = "";
    for (let at = offset; name.length < letters; at += WORD_BYTES) {
      const word = this.view.getUint32(at);
      const letter = word < 0x80 ? String.fromCharCode(word) : "";
      if (!(name === "" ? /[A-Za-z]/ : /[A-Za-z\d]/).test(letter)) {
        const help = "a name is a letter, then letters and digits, with one ASCII character in each word";
        const message = `${showWord(word)} cannot be character ${name.length + 1} of a name`;
        return this.error(at, "invalid-character", message, help);
      }
      name += letter;
    }
    return name;
  }

  private addExport(offset: number, address: number, name: string): void {
    if (this.exported.has(name))
      this.error(offset, "duplicate-export", `${quoted(name)} is exported twice`, "keep one ESD entry for it");
    else this.module.exports.push({ name, address });
    this.exported.add(name);
  }

  private addRelocation(offset: number, at: number, symbol: string | undefined): void {
    if (!this.relocated.has(at)) {
      this.relocated.set(at, symbol);
      this.module.relocations.push(wordRelocation(at, symbol));
    } else if (this.relocated.get(at) === symbol) {
      const message = "this entry repeats an earlier one, and is ignored";
      this.diagnostics.warning(byteSpan(offset), "duplicate-record", message);
    } else {
      const message = `an earlier entry already fills the word at ${HEADER_BYTES + at}`;
      this.error(offset, "overlap", message, "keep one of the two");
    }
  }
}

export function readMerl(bytes: Uint8Array, { size }: Geometry): Reading {
  const reader = new MerlReader(bytes);
  reader.read(size);
  const { module, diagnostics } = reader;
  return {
    object: objectFrom({ ...module, code: movedCode(module, -HEADER_BYTES) }),
    diagnostics: diagnostics.sorted(),
  };
}
