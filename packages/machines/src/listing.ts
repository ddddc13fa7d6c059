import { type Assembly, type Statement, statementsByLine } from "@asmgrade/assembler";

/** Each source line behind a margin that holds its first row of code. Its other rows follow by themselves. */
export function besideSource(
  assembly: Assembly,
  margin: number,
  rowsOf: (statement: Statement) => string | string[],
): string[] {
  const byLine = statementsByLine(assembly);
  return assembly.lines.flatMap((source, index) => {
    const [first = "", ...others] = (byLine.get(index + 1) ?? []).flatMap(rowsOf);
    return [first.padEnd(margin) + source, ...others.map((row) => row.padEnd(margin))];
  });
}

/** The rows as text, with no blanks at their ends. */
export function trimmedText(rows: readonly string[]): string {
  return rows.map((row) => `${row.trimEnd()}\n`).join("");
}
