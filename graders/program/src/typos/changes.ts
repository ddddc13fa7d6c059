import { codeOf, type Statement } from "@asmgrade/assembler";
import type { Diagnostic, DiagnosticCode } from "@asmgrade/base";
import { commentChanges } from "./comments.ts";
import { type Change, Distance, type Draft, errorsOf, type Site, wordsIn } from "./draft.ts";
import { punctuationChanges } from "./punctuation.ts";
import { spellingChanges } from "./spelling.ts";

/** The errors that a typo causes on its own line. A value out of range, or what the machine lacks, is not among them. */
export const TYPO_CODES: ReadonlySet<DiagnosticCode> = new Set([
  "unexpected-token",
  "unknown-instruction",
  "unknown-directive",
  "operand-count",
  "addressing-mode",
  "not-a-register",
  "missing-value",
  "invalid-number",
  "invalid-literal",
  "invalid-expression",
  "unclosed",
  "undefined-symbol",
  "invalid-label",
  "missing-label",
  "missing-colon",
  "misplaced-label",
  "misplaced-statement",
  "missing-end",
]);

/** Assemblers shorten the word, and most put a dot before it. */
function* endChanges({ draft }: Site): Generator<Change> {
  for (const word of ["end", "END", "e", "E"].flatMap((name) => [`.${name}`, name])) {
    yield { lines: new Map([[draft.statements.length + 1, `        ${word}`]]), distance: Distance.oneSlip };
  }
}

export function changesAt(site: Site): Change[] {
  const kinds =
    site.error.code === "missing-end" ? [endChanges] : [spellingChanges, punctuationChanges, commentChanges];
  return kinds.flatMap((changes) => [...changes(site)]);
}

/** Any unknown word would pass as a label. So a new one must be used, or have been written as labels are. */
export function inventsLabel({ labels, head, operands }: Statement, site: Site): boolean {
  const { draft, statement, wanted, mnemonics } = site;
  const { text } = statement.source;
  const isIndented = (other: Statement) =>
    other === statement || other.head?.kind !== "mnemonic" || other.head.column > 1;
  const looksLikeLabel = (name: string) => {
    if (mnemonics.has(name.toLowerCase()) || !wordsIn(text).includes(name)) return false;
    if (head || operands.length > 0) return true;
    const standsAlone = wordsIn(codeOf(statement)).length === 1;
    return (
      standsAlone && (codeOf(statement).includes(":") || (text.startsWith(name) && draft.statements.every(isIndented)))
    );
  };
  const isOld = (name: string) => statement.labels.some((label) => label.text === name) && text.includes(`${name}:`);
  return labels.some(({ text: name }) => !wanted.has(name) && !isOld(name) && !looksLikeLabel(name));
}

/** A name is also undefined where the line that defines it has a typo, so uses of names come last. */
export function nextError({ statements, assembly }: Draft): Diagnostic | undefined {
  const errors = errorsOf(assembly).filter(({ code, file }) => TYPO_CODES.has(code) && file === undefined);
  const opensLine = ({ line, column }: Diagnostic) => statements[line - 1]?.tokens[0]?.column === column;
  return errors.find((error) => error.code !== "undefined-symbol" || opensLine(error)) ?? errors[0];
}
