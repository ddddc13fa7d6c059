import { isDeepStrictEqual } from "node:util";
import { type Assembly, endOf, type Statement, type Token } from "@asmgrade/assembler";
import { type Diagnostic, InputError } from "@asmgrade/base";
import type { Machine } from "@asmgrade/machines";

/** A source with some of its typos mended. Line N is `statements[N - 1]`. */
export interface Draft {
  statements: readonly Statement[];
  assembly: Assembly;
}

/** How far a change is from what was typed. Only the nearest that clear an error are compared. */
export const Distance = {
  /** The same thing, as another assembler would have it: in another case, or with another mark for a comment. */
  habit: 1,
  oneSlip: 2,
  further: 3,
} as const;

/** One thing that the student may have meant. */
export interface Change {
  /** New texts, by line. */
  lines: ReadonlyMap<number, string>;
  distance: number;
  /** It may well alter the meaning. It is never the mend, but it makes another that is as near ambiguous. */
  isDoubtful?: boolean;
}

/** An error, and all that changes for it are drawn from. */
export interface Site {
  machine: Machine;
  draft: Draft;
  error: Diagnostic;
  statement: Statement;
  /** The names that the program defines. */
  symbols: ReadonlySet<string>;
  /** The names that other lines use, or the tests need. */
  wanted: ReadonlySet<string>;
  /** The machine's, in lower case. */
  mnemonics: ReadonlySet<string>;
  registers: ReadonlySet<string>;
}

export function errorsOf({ diagnostics }: Assembly): Diagnostic[] {
  return diagnostics.filter(({ severity }) => severity === "error");
}

export const wordsIn = (text: string): string[] => text.match(/\w+/g) ?? [];

export const digitsIn = (text: string) => String(text.match(/\d+/g));

export function spliced(text: string, start: number, end: number, insert: string): string {
  return text.slice(0, start) + insert + text.slice(end);
}

export function siteOf(machine: Machine, draft: Draft, error: Diagnostic, needed: readonly string[]): Site | undefined {
  const statement = draft.statements[error.line - 1];
  if (!statement) return undefined;
  const definitions = draft.assembly.sections.flatMap(({ symbols }) => [...symbols.values()]);
  const used = draft.statements.flatMap((other) => (other === statement ? [] : other.operands));
  const registers = machine.architecture.registers.filter(({ kind }) => kind === "register");
  const folded = (names: string[]) => new Set(names.map((name) => name.toLowerCase()));
  return {
    machine,
    draft,
    error,
    statement,
    // One with no value may be any word that the assembler did not know.
    symbols: new Set(definitions.flatMap(({ name, value }) => (value === undefined ? [] : name))),
    wanted: new Set([...needed, ...used.flatMap(({ text }) => wordsIn(text))]),
    mnemonics: folded(machine.instructions.flatMap(({ mnemonic, unnamed }) => (unnamed ? [] : mnemonic))),
    registers: folded(registers.flatMap(({ name, aliases = [] }) => [name, ...aliases])),
  };
}

/** Whether the line, with this text, has a longer comment. That clears any error. */
export function hidesCode({ machine, statement }: Site, text: string): boolean {
  const { comment } = machine.dialect.parse({ number: statement.source.number, text });
  return (comment?.length ?? 0) > (statement.comment?.length ?? 0);
}

/** The new text of each line that defines or uses the name `from`. */
export function renamed(statements: readonly Statement[], from: string, to: string): Map<number, string> {
  const holdsName = ({ kind, text }: Token) => (kind === "label" || kind === "symbol") && wordsIn(text)[0] === from;
  const lines = new Map<number, string>();
  for (const { source, tokens } of statements) {
    for (const token of tokens.filter(holdsName).reverse()) {
      const name = token.text.replace(from, () => to);
      lines.set(source.number, spliced(lines.get(source.number) ?? source.text, token.column - 1, endOf(token), name));
    }
  }
  return lines;
}

/** A label's name may decide it. */
function entryOf(assembly: Assembly, machine: Machine): number | undefined {
  try {
    return machine.load({ assembly }).entry;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** The same words and space at the same addresses, run from the same start. Names may differ. */
export function isSameProgram(first: Assembly, second: Assembly, machine: Machine): boolean {
  const essence = (assembly: Assembly) => [
    assembly.placements.map(({ at, size, units }) => [at, size, units]),
    entryOf(assembly, machine),
  ];
  return isDeepStrictEqual(essence(first), essence(second));
}
