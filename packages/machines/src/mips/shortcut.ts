import { type Operand, pack, SOURCE_LIMITS } from "@asmgrade/assembler";
import type { Relocation } from "@asmgrade/formats";
import { type AssembledModule, imageFrom, WORD_BYTES, wordRelocation } from "@asmgrade/formats/binary";
import type { SoundProgram } from "../machine.ts";
import { BLANK, classAt, DIGIT, HEX_DIGIT, LETTER, skip } from "./characters.ts";
import type { Instruction, Table } from "./instructions.ts";
import { HEX_OFFSET, WORD } from "./syntax/operands.ts";

/** An operand, by the bits of the word that it fills. */
interface Slot extends Pick<Operand, "kind" | "range"> {
  shift: number;
  mask: number;
  hexMax: number;
}

/** What follows a mnemonic, and the bits that never vary. */
interface Recipe {
  parts: (Slot | string)[];
  fixed: number;
}

const WORD_SLOT: Slot = { kind: "target", range: WORD, shift: 0, mask: -1, hexMax: WORD.max };

function recipeFor(form: Instruction): Recipe {
  const parts = form.shape.map((part) => {
    if (typeof part === "string") return part;
    const { shift = 0, bits = 0 } = form.fields.find(({ name }) => name === part.field) ?? {};
    return { kind: part.kind, range: part.range, shift, mask: (1 << bits) - 1, hexMax: HEX_OFFSET.max };
  });
  return { parts, fixed: pack(form, {}) | 0 };
}

/** Keeps nothing of a line but its word. Each method gives false at whatever it does not expect. */
class OnePass {
  readonly labels = new Map<string, number>();
  readonly relocations: Relocation[] = [];
  private readonly uses: { at: number; name: string; slot: Slot }[] = [];
  private readonly code: DataView;
  private size = 0;
  private position = 0;

  constructor(
    private readonly source: string,
    private readonly recipes: ReadonlyMap<string, Recipe>,
  ) {
    // A line has one word at most. Room that is never written costs nothing.
    this.code = new DataView(new ArrayBuffer(WORD_BYTES * Math.min(source.length, SOURCE_LIMITS.lines)));
  }

  get bytes(): Uint8Array {
    return new Uint8Array(this.code.buffer, 0, this.size);
  }

  readLines(): boolean {
    const { source } = this;
    for (let count = 1; this.position < source.length; count++) {
      const lineFeed = source.indexOf("\n", this.position);
      const end = lineFeed < 0 ? source.length : lineFeed;
      if (count > SOURCE_LIMITS.lines || end - this.position > SOURCE_LIMITS.lineLength) return false;
      if (!this.readStatement()) return false;
      this.position = skip(source, this.position, BLANK);
      if (this.position < end && !this.takes(";")) return false;
      this.position = end + 1;
    }
    return true;
  }

  fillInLabels(): boolean {
    return this.uses.every(({ at, name, slot }) => {
      const address = this.labels.get(name);
      if (address === undefined) return false;
      if (slot === WORD_SLOT) this.relocations.push(wordRelocation(at));
      const value = slot === WORD_SLOT ? address : (address - at) / WORD_BYTES - 1;
      this.code.setInt32(at, this.code.getInt32(at) | (value & slot.mask));
      return value >= slot.range.min && value <= slot.range.max;
    });
  }

  private takes(character: string): boolean {
    const isThere = this.source.charCodeAt(this.position) === character.charCodeAt(0);
    if (isThere) this.position++;
    return isThere;
  }

  /** The text from `start` to the end of a run of `classes`. */
  private run(start: number, classes: number): string {
    this.position = skip(this.source, this.position, classes);
    return this.source.slice(start, this.position);
  }

  private readStatement(): boolean {
    for (;;) {
      const start = skip(this.source, this.position, BLANK);
      this.position = start;
      const isName = (classAt(this.source, start) & LETTER) !== 0;
      if (!isName && !this.takes(".")) return true;
      const name = this.run(start, LETTER | DIGIT);
      if (!isName || !this.takes(":")) return this.readOperands(this.recipes.get(name));
      if (this.labels.has(name)) return false;
      this.labels.set(name, this.size);
    }
  }

  private readOperands(recipe: Recipe | undefined): boolean {
    if (!recipe) return false;
    let word = recipe.fixed;
    for (const part of recipe.parts) {
      this.position = skip(this.source, this.position, BLANK);
      if (typeof part === "string") {
        if (!this.takes(part)) return false;
        continue;
      }
      const value = this.operand(part);
      if (Number.isNaN(value)) return false;
      word |= (value & part.mask) << part.shift;
    }
    this.code.setInt32(this.size, word);
    this.size += WORD_BYTES;
    return true;
  }

  /** NaN when it is not what the slot takes. A label counts as 0 until it is filled in. */
  private operand(slot: Slot): number {
    const { source, position: start } = this;
    const { kind, range } = slot;
    if (kind === "register") return this.takes("$") ? this.decimal(range.max) : Number.NaN;
    if (this.takes("-")) return 0 - this.decimal(-range.min);
    if (kind === "target" && classAt(source, start) & LETTER) {
      this.uses.push({ at: this.size, name: this.run(start, LETTER | DIGIT), slot });
      return 0;
    }
    if (!source.startsWith("0x", start)) return this.decimal(range.max);
    this.position += 2;
    const value = Number(this.run(start, HEX_DIGIT));
    return value <= slot.hexMax ? value : Number.NaN;
  }

  private decimal(max: number): number {
    const { source, position: start } = this;
    this.position = skip(source, start, DIGIT);
    let value = 0;
    for (let index = start; index < this.position; index++) value = 10 * value + (source.charCodeAt(index) & 15);
    return this.position > start && value <= max ? value : Number.NaN;
  }
}

/** For `Machine.shortcut`. It leaves `.import`, `.export` and unusual spacing to the full assembler. */
export function shortcut(table: Table, source: string): SoundProgram | undefined {
  const recipes = new Map(table.forms.map((form) => [form.mnemonic, recipeFor(form)]));
  recipes.set(".word", { parts: [WORD_SLOT], fixed: 0 });
  const pass = new OnePass(source, recipes);
  if (source.includes("\r") || !pass.readLines() || !pass.fillInLabels()) return undefined;

  const { bytes, labels, relocations } = pass;
  const image = imageFrom(bytes);
  const module: AssembledModule = { segments: image, relocations, exports: [], imports: [] };
  return { object: { modules: [module] }, image, symbols: labels };
}
