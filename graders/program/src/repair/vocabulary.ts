import type { Token } from "@asmgrade/assembler";
import { hex, joinUnits, signed, unique } from "@asmgrade/base";
import { wordBits } from "@asmgrade/formats";
import type { Line, Source } from "./source.ts";

/** Something to write in a slot, with what choosing it adds to an edit's cost. */
export interface Choice {
  text: string;
  cost: number;
  /** Of a register. */
  register?: number;
}

type SymbolKind = "code" | "data" | "constant";

/** In a long program only the nearest are tried, so that the count of edits grows as its length does. */
const MOST_CHOICES = 24;
/** A slip mostly names a register that the lines around it use. */
const NEARBY_LINES = 8;
const SMALL_NUMBERS = 128;

/** The numbers, names and strings in a slot. An expression has several. */
export function valuesIn({ statement, slots }: Line): Token[] {
  const inSlots = slots.flatMap(({ kind, token }) => (kind === "value" ? token : []));
  return inSlots.flatMap((token) => {
    if (token.kind !== "expression") return token;
    const isInside = ({ column }: Token) => column >= token.column && column < token.column + token.length;
    return statement.tokens.filter((part) => isInside(part) && part.kind !== "punctuation");
  });
}

/** The cheapest way to each text. */
function cheapest(choices: readonly Choice[]): Choice[] {
  const byText = new Map<string, Choice>();
  for (const choice of choices)
    if (choice.cost < (byText.get(choice.text)?.cost ?? Number.POSITIVE_INFINITY)) byText.set(choice.text, choice);
  return [...byText.values()];
}

const costing = (cost: number, texts: readonly string[]): Choice[] => texts.map((text) => ({ text, cost }));

/** What an edit may write. It all comes from the student's program, so an edit gives away no test and no solution. */
export class Vocabulary {
  private readonly registers = new Map<number, { text: string; lines: number[] }>();
  private readonly used: { token: Token; line: Line }[];
  private readonly symbols: { name: string; kind: SymbolKind; line: number; isUsed: boolean }[];

  /** `testRegisters` are those that the tests set or check, which the program may have left out altogether. */
  constructor(
    private readonly source: Source,
    testRegisters: readonly number[],
  ) {
    const { assembly, machine } = source.program;
    const lines = [...source.instructions, ...source.others];
    for (const { slots, number } of lines) {
      for (const { kind, token } of slots) {
        const register = kind === "register" ? source.registerOf(token) : undefined;
        if (register !== undefined) this.registerEntry(register, token.text).lines.push(number);
      }
    }
    for (const [register, { name, constantZero }] of machine.architecture.registers.entries())
      if (constantZero || testRegisters.includes(register)) this.registerEntry(register, name);

    this.used = lines.flatMap((line) => valuesIn(line).map((token) => ({ token, line })));
    const names = new Set(this.used.map(({ token }) => token.text));
    this.symbols = [...assembly.symbols.values()].map(({ name, kind, value = -1, span }) => {
      const isCode = (assembly.placementAt(value)?.kind ?? "instruction") === "instruction";
      return {
        name,
        kind: kind !== "label" ? "constant" : isCode ? "code" : "data",
        line: span.line,
        isUsed: names.has(name),
      };
    });
  }

  registersNear(line: number): Choice[] {
    return [...this.registers].map(([register, { text, lines }]) => {
      const isNear = lines.some((other) => Math.abs(other - line) <= NEARBY_LINES);
      return { text, register, cost: isNear ? 0 : 1 };
    });
  }

  /** Names of one kind are cheap, and a name that nothing uses is the likeliest to have been meant. */
  symbolsFor(wanted: SymbolKind, line: number): Choice[] {
    const choices = this.symbols.map(({ name, kind, isUsed, line: defined }) => {
      const kindCost = kind === wanted ? 0 : kind === "code" || wanted === "code" ? 4 : 1.5;
      return { text: name, cost: kindCost - (isUsed ? 0 : 0.5), distance: Math.abs(defined - line) };
    });
    return choices.sort((a, b) => a.cost - b.cost || a.distance - b.distance).slice(0, MOST_CHOICES);
  }

  /** For a slot that an edit adds. */
  valuesFor(head: string, isJump: boolean, line: number): Choice[] {
    if (isJump) return this.symbolsFor("code", line).filter(({ cost }) => cost <= 0);
    const alike = this.used.filter(({ line }) => line.statement.head?.text.toLowerCase() === head.toLowerCase());
    const isNamed = alike.length > 0 && alike.every(({ token }) => token.kind === "symbol");
    const { unitsPerWord } = this.source.program.machine.geometry;
    const more = (cost: number) => (choice: Choice) => ({ ...choice, cost: choice.cost + cost });
    return cheapest([
      ...this.nearest(alike, line).map((text) => ({ text, cost: this.kindOf(text) === "code" ? 1 : 0 })),
      ...costing(isNamed ? 3 : 0, ["0", "1", String(unitsPerWord)]),
      ...costing(isNamed ? 4 : 1.5, ["-1", ...this.numbersNear(line)]),
      ...this.symbolsFor("data", line).map(more(isNamed ? 0.5 : 1.5)),
    ]);
  }

  /** For a literal that is missing altogether, which may be any small number or any label. */
  literalsFor(head: string, line: number): Choice[] {
    const numbers = Array.from({ length: SMALL_NUMBERS }, (_, value) => String(value));
    return cheapest([...this.valuesFor(head, false, line), ...this.symbolsFor("code", line), ...costing(2, numbers)]);
  }

  /** What may have been meant where a number, a name or a string stands. */
  alternativesTo(token: Token, line: number): Choice[] {
    return cheapest(this.allAlternativesTo(token, line)).filter(({ text }) => text !== token.text);
  }

  private allAlternativesTo(token: Token, line: number): Choice[] {
    const { text, kind, value } = token;
    if (kind === "string") return this.stringsLike(text, line);
    if (kind === "number" && value !== undefined) {
      const names = this.symbolsFor("data", line).map(({ text, cost }) => ({
        text,
        cost: this.wordAt(text) === value ? 0.5 : Math.min(cost, 2) + 3,
      }));
      return [...this.numbersLike(token, value, line), ...names];
    }
    const own = this.kindOf(text);
    const held = this.wordAt(text);
    const numbers = own === "code" ? [] : ["0", "1", ...(held === undefined ? [] : [String(held)])];
    return [...this.symbolsFor(own ?? "code", line), ...costing(3, numbers)];
  }

  private numbersLike({ text }: Token, value: number, line: number): Choice[] {
    const { unitsPerWord: word } = this.source.program.machine.geometry;
    const isHex = /^0x/i.test(text);
    const spelt = (cost: number, values: readonly number[]) =>
      costing(
        cost,
        values.filter(Number.isInteger).map((each) => (isHex && each >= 0 ? `0x${hex(each)}` : String(each))),
      );
    const around = (...distances: number[]) => distances.flatMap((distance) => [value + distance, value - distance]);
    const inOtherBase = isHex ? Number(text.slice(2)) : Number(`0x${text}`);
    // Limits are powers of 2 or 10 or one less, and the two cases of a letter lie 32 apart.
    const rarer = [...around(2, 3, 2 * word, 32), value * word, value / word, value * 10, value / 10, inOtherBase];
    return [
      ...spelt(0, around(1)),
      ...spelt(0.5, [...around(word), -value, 0, 1, word]),
      ...spelt(1.5, [2 * value, value / 2, -1]),
      ...costing(1.5, this.numbersNear(line)),
      ...spelt(2.5, [...rarer, 2 * value + 1, (value - 1) / 2, 2, 8, 10, 16, 255]),
      ...spelt(5, around(4, 5, 6, 7, 8, 9, 10, 12, 16, 48)),
    ];
  }

  /** The same with its last character one further on or back, in the other case, or turned into hex; and the program's others. */
  private stringsLike(text: string, line: number): Choice[] {
    const code = text.charCodeAt(text.length - 2);
    const near = [code + 1, code - 1, code ^ 32].filter((each) => each >= 32 && each < 127);
    const digits = /(?<=')\d\d(?='$)/.exec(text)?.[0];
    const inHex = digits === undefined ? [] : [text.replace(digits, hex(Number(digits), 2))];
    const strings = this.used.filter(({ token }) => token.kind === "string");
    return [
      ...costing(
        0.5,
        near.map((each) => text.slice(0, -2) + String.fromCharCode(each) + text.slice(-1)),
      ),
      ...costing(1.5, inHex),
      ...costing(2, this.nearest(strings, line)),
    ];
  }

  private kindOf(name: string): SymbolKind | undefined {
    return this.symbols.find((symbol) => symbol.name === name)?.kind;
  }

  private numbersNear(line: number): string[] {
    return this.nearest(
      this.used.filter(({ token }) => token.kind === "number"),
      line,
    );
  }

  private nearest(uses: Vocabulary["used"], line: number): string[] {
    const sorted = uses.toSorted((a, b) => Math.abs(a.line.number - line) - Math.abs(b.line.number - line));
    return unique(sorted.map(({ token }) => token.text)).slice(0, MOST_CHOICES / 2);
  }

  /** The word that the source puts at a label. */
  private wordAt(name: string): number | undefined {
    const { assembly, symbols, machine } = this.source.program;
    const placement = assembly.placementAt(symbols.get(name) ?? -1);
    if (placement?.kind !== "data" || placement.size !== machine.geometry.unitsPerWord) return undefined;
    return signed(joinUnits(placement.units, machine.geometry), wordBits(machine.geometry));
  }

  private registerEntry(register: number, text: string) {
    const entry = this.registers.get(register) ?? { text, lines: [] };
    this.registers.set(register, entry);
    return entry;
  }
}
