import { type DiagnosticList, latin1, quoted, START_OF_FILE } from "@asmgrade/base";

export const HEADER = "v2.0 raw";
const HEADER_ATTEMPT = /^\s*v\d\S*(?:\s+raw)?/i;

/** Checks the header as strictly as Logisim does. Returns the lines with it blanked out. */
export function withoutHeader(bytes: Uint8Array, lines: readonly string[], diagnostics: DiagnosticList): string[] {
  const index = lines.findIndex((line) => line.trim() !== "");
  const text = lines[index];
  if (text === undefined) {
    diagnostics.error(START_OF_FILE, "empty", "the file is empty", `an image starts with the line \`${HEADER}\``);
    return [];
  }
  const span = { line: index + 1, column: 1, length: text.length };
  const [attempt] = HEADER_ATTEMPT.exec(text) ?? [];
  if (attempt === undefined) {
    diagnostics.warning(
      span,
      "missing-header",
      `there is no \`${HEADER}\` line`,
      "Verilog takes the file as it is, but Logisim does not",
    );
    return [...lines];
  }
  if (index > 0) {
    diagnostics.error(
      span,
      "invalid-header",
      `\`${HEADER}\` must be the very first line`,
      "remove the blank lines before it",
    );
  } else if (text !== HEADER) {
    const help = "Logisim refuses upper case, other spacing and anything more on that line";
    diagnostics.error(
      span,
      "invalid-header",
      `the first line must be exactly \`${HEADER}\`, found ${quoted(text)}`,
      help,
    );
  } else if (latin1(bytes.subarray(0, HEADER.length)) !== HEADER) {
    const message = "Logisim refuses a header with a byte-order mark, in UTF-16 or with an unusual space";
    diagnostics.error(span, "invalid-header", message, "save the file as plain ASCII");
  }
  return lines.with(index, " ".repeat(attempt.length) + text.slice(attempt.length));
}
