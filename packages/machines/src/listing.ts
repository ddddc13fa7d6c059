import { type Assembly, type Statement, statementsByLine } from "@asmgrade/assembler";

/** Each source line behind a margin that holds its first row of code. Its other rows follow by themselves. */
export function besideSource(assembly: Assembly, margin: number, rowsOf: (statement: Statement) => string[]): string[] {
  const byLine = statementsByLine(assembly);
  const rows: string[] = [];
  for (const [index, source] of assembly.lines.entries()) {
    const first = rows.length;
    for (const statement of byLine.get(index + 1) ?? []) {
      for (const row of rowsOf(statement)) rows.push(row.padEnd(margin));
    }
    rows[first] = (rows[first] ?? " ".repeat(margin)) + source;
  }
  return rows;
}

/** The rows as text, with no blanks at their ends. */
export function trimmedText(rows: readonly string[]): string {
  return rows.map((row) => `${row.trimEnd()}\n`).join("");
}
