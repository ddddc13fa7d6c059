import { type Operand, pack, SOURCE_LIMITS } from "@asmgrade/assembler";
import type { Relocation } from "@asmgrade/formats";
import { type AssembledModule, imageFrom, WORD_BYTES, wordRelocation } from "@asmgrade/formats/binary";
import type { SoundProgram } from "../machine.ts";
import type { Instruction, Table } from "./instructions.ts";
import { HEX_OFFSET, WORD } from "./operands.ts";

const ZERO = "0".charCodeAt(0);
const GAP = "[ \\t]*";
const NAME = "[A-Za-z][A-Za-z\\d]*";
const NUMBER = "0x[\\dA-Fa-f]+|-?\\d+";
const LINE_END = "(?:;[^\\r\\n]*)?(?:\\n|$)";

/** A label, a mnemonic or `.word`, or the end of the line. */
const OPENING = new RegExp(`${GAP}(?:(${NAME}):|(\\.word|${NAME})[ \\t]|${LINE_END})`, "y");

/** An operand, by the bits of the word that it fills. */
interface Slot extends Pick<Operand, "kind" | "range"> {
  shift: number;
  mask: number;
  hexMax: number;
}

/** What follows a mnemonic: a pattern with a group for each slot, and the bits that never vary. */
interface Recipe {
  pattern: RegExp;
  slots: Slot[];
  fixed: number;
}

function patternFor(shape: readonly (string | Pick<Operand, "kind">)[]): RegExp {
  const parts = shape.map((part) => {
    if (typeof part === "string") return `[${part}]`;
    if (part.kind === "register") return "\\$(\\d+)";
    return part.kind === "target" ? `(${NUMBER}|${NAME})` : `(${NUMBER})`;
  });
  return new RegExp(["", ...parts, LINE_END].join(GAP), "y");
}

function recipeFor(form: Instruction): Recipe {
  const slots = form.operands.map(({ field, kind, range }) => {
    const { shift = 0, bits = 0 } = form.fields.find(({ name }) => name === field) ?? {};
    return { kind, range, shift, mask: (1 << bits) - 1, hexMax: HEX_OFFSET.max };
  });
  return { pattern: patternFor(form.shape), slots, fixed: pack(form, {}) | 0 };
}

/** Several times as fast as `Number` on a digit or two. */
function decimal(digits: string): number {
  let value = 0;
  for (let index = 0; index < digits.length; index++) value = 10 * value + digits.charCodeAt(index) - ZERO;
  return value;
}

const WORD_SLOT: Slot = { kind: "target", range: WORD, shift: 0, mask: -1, hexMax: WORD.max };

/** Keeps nothing of a line but its word. Each method gives false at whatever it does not expect. */
class OnePass {
  readonly words: number[] = [];
  readonly labels = new Map<string, number>();
  readonly relocations: Relocation[] = [];
  private readonly uses: { index: number; name: string; slot: Slot }[] = [];
  private position = 0;

  constructor(
    private readonly source: string,
    private readonly recipes: ReadonlyMap<string, Recipe>,
  ) {}

  readLines(): boolean {
    for (let count = 1; this.position < this.source.length; count++) {
      const start = this.position;
      if (!this.readLine() || count > SOURCE_LIMITS.lines) return false;
      if (this.position - start > SOURCE_LIMITS.lineLength) return false;
    }
    return true;
  }

  fillInLabels(): boolean {
    return this.uses.every(({ index, name, slot }) => {
      const address = this.labels.get(name);
      if (address === undefined) return false;
      if (slot === WORD_SLOT) this.relocations.push(wordRelocation(index * WORD_BYTES));
      const value = slot === WORD_SLOT ? address : address / WORD_BYTES - index - 1;
      this.words[index] = (this.words[index] ?? 0) | (value & slot.mask);
      return value >= slot.range.min && value <= slot.range.max;
    });
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.position;
    const match = pattern.exec(this.source);
    this.position = pattern.lastIndex;
    return match;
  }

  private readLine(): boolean {
    for (let match = this.take(OPENING); match; match = this.take(OPENING)) {
      const label = match[1];
      if (label === undefined) return match[2] === undefined || this.readOperands(match[2]);
      if (this.labels.has(label)) return false;
      this.labels.set(label, this.words.length * WORD_BYTES);
    }
    return false;
  }

  private readOperands(mnemonic: string): boolean {
    const recipe = this.recipes.get(mnemonic);
    const match = recipe && this.take(recipe.pattern);
    if (!recipe || !match) return false;
    let word = recipe.fixed;
    let group = 1;
    for (const slot of recipe.slots) {
      const text = match[group++] ?? "";
      if (slot.kind === "target" && text >= "A") {
        this.uses.push({ index: this.words.length, name: text, slot });
        continue;
      }
      const value = slot.kind === "register" ? decimal(text) : Number(text);
      if (value < slot.range.min || value > (text.startsWith("0x") ? slot.hexMax : slot.range.max)) return false;
      word |= (value & slot.mask) << slot.shift;
    }
    this.words.push(word);
    return true;
  }
}

/** For `Machine.shortcut`. It leaves `.import`, `.export` and unusual spacing to the full assembler. */
export function shortcut(table: Table, source: string): SoundProgram | undefined {
  const recipes = new Map(table.forms.map((form) => [form.mnemonic, recipeFor(form)]));
  recipes.set(".word", { pattern: patternFor([WORD_SLOT]), slots: [WORD_SLOT], fixed: 0 });
  const pass = new OnePass(source, recipes);
  if (!pass.readLines() || !pass.fillInLabels()) return undefined;

  const { words, labels, relocations } = pass;
  const bytes = new DataView(new ArrayBuffer(words.length * WORD_BYTES));
  for (let index = 0; index < words.length; index++) bytes.setInt32(index * WORD_BYTES, words[index] ?? 0);
  const image = imageFrom(new Uint8Array(bytes.buffer));
  const module: AssembledModule = { segments: image, relocations, exports: [], imports: [] };
  return { object: { modules: [module] }, image, symbols: labels };
}
