import {
  type Advice,
  type Assembler,
  adviceOn,
  after,
  type Dialect,
  type Emitter,
  type Passes,
  partOf,
  type Range,
  readFields,
  reportUnknownHead,
  type Statement,
  spanning,
  type Token,
  wordRange,
} from "@asmgrade/assembler";
import { quoted } from "@asmgrade/base";
import { endOfFile } from "@asmgrade/formats";
import type { Table } from "../forms.ts";
import { GEOMETRY } from "../state.ts";
import { chooseForm, LATER_VERSION } from "./choose-form.ts";
import { type OriginRecord, objectOf } from "./object.ts";
import { OperandReader } from "./operands.ts";
import { isName, isNumber, isWord, parse } from "./parse.ts";
import type { Vocabulary } from "./vocabulary.ts";

const WORD = wordRange(32);
const ADDRESS: Range = { min: 0, max: GEOMETRY.size - 1, what: "an address" };

/** What later versions of S2 write, and what stands for it here. */
const LATER_META = new Map([
  [".symbol", ".s"],
  [".code", ".c"],
  [".data", ".w"],
  [".end", ".e"],
]);
const LATER_MNEMONICS: Advice = [
  [/^mo?v$/i, "`add r1 r2 r0` copies a register, and `ld r1 #5` sets one"],
  [/^j[tf]$/i, "compare with `sub r0 r1 r2`, then write `jmp` and a condition"],
  [/^ret$/i, "return with `jr r31`"],
];

/** What a word means depends on the section that it is in, so a statement's tokens are taken in turn. */
class S2Emitter implements Emitter {
  private readonly read: OperandReader;
  private readonly origins: OriginRecord[] = [];
  private section: ".s" | ".c" | ".w" | undefined;
  private hasEnded = false;
  private tokens: readonly Token[] = [];
  private taken = 0;

  constructor(
    private readonly asm: Assembler,
    private readonly table: Table,
    private readonly vocabulary: Vocabulary,
  ) {
    this.read = new OperandReader(asm, vocabulary);
  }

  emit({ tokens }: Statement): void {
    this.tokens = tokens;
    this.taken = 0;
    for (let token = this.next; token && !this.asm.ended; token = this.next) {
      this.taken++;
      if (this.hasEnded) this.afterEnd(token);
      else if (token.kind === "label") this.label(token);
      else if (token.kind === "directive") this.meta(token);
      else if (token.kind === "invalid" && /^\w+:$/.test(token.text))
        this.misspeltLabel(token, token.text.slice(0, -1));
      else this.content(token);
    }
  }

  endOfSource(lines: readonly string[]): void {
    if (!this.hasEnded)
      this.asm.error(endOfFile(lines), "missing-end", "the source does not end with `.e`", "add a last line `.e`");
  }

  output({ placements }: Passes) {
    return objectOf(placements, this.origins, this.table);
  }

  private get next(): Token | undefined {
    return this.taken < this.tokens.length ? this.tokens[this.taken] : undefined;
  }

  private restOfLine(): Token[] {
    const rest = this.tokens.slice(this.taken);
    this.taken = this.tokens.length;
    return rest;
  }

  private nextWord(): Token | undefined {
    return isWord(this.next) ? this.tokens[this.taken++] : undefined;
  }

  private isMnemonic(token: Token | undefined): boolean {
    return token !== undefined && this.vocabulary.formsOf(token.text).length > 0;
  }

  private afterEnd(token: Token): void {
    this.asm.error(token, "after-end", `${quoted(token.text)} comes after \`.e\``, "move `.e` to the last line");
    this.asm.ended = true;
  }

  private canDefine(token: Token): boolean {
    const reserved = this.vocabulary.reservedAs(token.text);
    if (isName(token.text) && !reserved) return true;
    const rule = "a name is a letter or `_`, then letters, digits and `_`";
    this.read.unexpected(token, "a new name", reserved ? "choose another name" : rule);
    return false;
  }

  private label(token: Token): void {
    const name = partOf(token, 1);
    if (name.text === "") {
      this.asm.error(token, "invalid-label", "no name is joined to this `:`", "write a label as `:name`");
      const meant = this.isMnemonic(this.next) ? undefined : this.nextWord();
      if (meant) this.asm.defineConstant(meant, undefined);
    } else if (this.canDefine(name)) this.asm.defineLabel(name);
  }

  private misspeltLabel(token: Token, name: string): void {
    const message = `a label starts with \`:\`, but this is ${quoted(token.text)}`;
    this.asm.error(token, "missing-colon", message, `write ${quoted(`:${name}`)}`);
    this.asm.defineConstant({ ...token, text: name }, undefined);
  }

  private meta(token: Token): void {
    const written = token.text.toLowerCase();
    const name = LATER_META.get(written) ?? written;
    if (name !== written)
      this.asm.error(token, "unsupported", `${quoted(token.text)} ${LATER_VERSION}`, `write \`${name}\``);
    if (name === ".s" || name === ".c" || name === ".w") this.section = name;
    else if (name === ".a") this.origin(token);
    else if (name === ".e") this.hasEnded = true;
    else {
      const help = "use `.s`, `.a`, `.c`, `.w` or `.e`";
      this.asm.error(token, "unknown-directive", `unknown meta command ${quoted(token.text)}`, help);
      this.restOfLine();
    }
    // There, `.code` and `.data` are followed by an address.
    if (name !== written) this.restOfLine();
  }

  private origin(meta: Token): void {
    const token = this.nextWord();
    if (!token) this.asm.error(after(meta), "operand-count", "`.a` needs an address", "write it like `.a 100`");
    const address = token && this.read.value(token, ADDRESS, ".a");
    if (address === undefined) return;
    this.asm.setOrigin(address);
    this.origins.push({ at: address, before: this.asm.placements.length });
  }

  private content(token: Token): void {
    if (this.section !== ".c") this.checkSection(token);
    if (this.section === ".c") this.instruction(token);
    else if (this.section === ".s") this.symbol(token);
    else this.asm.word(token, () => this.read.value(token, WORD));
  }

  /** Reports a forgotten meta command, and goes on as if it were there so that it is one error. */
  private checkSection(token: Token): void {
    const isPair = isNumber(this.next) && isName(token.text);
    const isInstruction = isWord(this.next) && this.vocabulary.reservedAs(token.text) === "instruction";
    if (!this.section) {
      this.section = isInstruction ? ".c" : isNumber(token) ? ".w" : isPair ? ".s" : ".c";
      const message = `${quoted(token.text)} comes before any section`;
      this.asm.error(token, "misplaced-statement", message, `put \`${this.section}\` above it`);
    } else if (isInstruction && (this.section === ".w" || (this.section === ".s" && !isPair))) {
      const message = `the instruction ${quoted(token.text)} is in a \`${this.section}\` section`;
      this.asm.error(token, "misplaced-statement", message, "put `.c` above it");
      this.section = ".c";
    }
  }

  private symbol(name: Token): void {
    const isFree = this.canDefine(name);
    if (!isName(name.text)) {
      this.restOfLine();
      return;
    }
    const token = this.nextWord();
    const help = "write a name and a number: `size 10`";
    if (!token) this.asm.error(after(name), "missing-value", `${quoted(name.text)} has no value`, help);
    const value = token && this.read.literal(token, WORD);
    if (token && value === undefined) this.restOfLine();
    if (isFree) this.asm.defineConstant(name, value);
  }

  private instruction(head: Token): void {
    const forms = this.vocabulary.formsOf(head.text);
    if (forms.length === 0 && isName(head.text) && this.isMnemonic(this.next)) {
      this.misspeltLabel(head, head.text);
      return;
    }
    const operands = this.restOfLine();
    const span = spanning(head, operands.at(-1));
    const form = forms.length === 0 ? this.unknown(head, operands) : chooseForm(this.asm, head, operands, forms);
    if (form) this.asm.instruction(span, form, (at) => readFields(this.read, form, operands, at));
    else this.asm.reserve(span, 1);
  }

  private unknown(head: Token, operands: readonly Token[]): undefined {
    const { text } = head;
    const laterHelp = adviceOn(text, LATER_MNEMONICS);
    if (laterHelp) this.asm.error(head, "unsupported", `${quoted(text)} ${LATER_VERSION}`, laterHelp);
    else if (isNumber(head)) this.read.unexpected(head, "an instruction", "data needs `.w` before it");
    else if (!isName(text))
      this.read.unexpected(head, "an instruction", /^[#/]/.test(text) ? "comments start with `;;`" : undefined);
    else {
      const help = this.asm.section.symbols.has(text)
        ? "an opcode of your own follows `xl`, `xd` or `xx`"
        : this.asm.suggestion(text, this.vocabulary.table.mnemonics);
      const alone = operands.length === 0 ? "a label starts with `:`; to stop, write `trap stop r0`" : undefined;
      reportUnknownHead(this.asm, head, help ?? alone);
    }
  }
}

export function dialect(table: Table, vocabulary: Vocabulary): Dialect {
  return {
    geometry: GEOMETRY,
    separator: " ",
    spellLabel: (name) => `:${name}`,
    parse: (line) => parse(line, vocabulary),
    emitter: (assembler) => new S2Emitter(assembler, table, vocabulary),
  };
}
