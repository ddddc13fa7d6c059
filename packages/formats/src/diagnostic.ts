/** A stretch of one line. Lines and columns count from 1. */
export interface Span {
  line: number;
  column: number;
  length: number;
}

/** A problem in a source or object file. In a binary file, `line` is 1 and `column` is the byte offset plus 1. */
export interface Diagnostic extends Span {
  severity: "error" | "warning";
  /** A short lower-case phrase that gives the value found and the value allowed. */
  message: string;
  /** The next step, when one is known. */
  help?: string;
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some((diagnostic) => diagnostic.severity === "error");
}

const QUOTED_LENGTH = 40;

/** Somebody's text, in backticks and short enough for a message. */
export function quoted(text: string): string {
  if (text.length <= QUOTED_LENGTH) return `\`${text}\``;
  // The cut may fall between the two halves of one character.
  return `\`${text.slice(0, QUOTED_LENGTH).replace(/[\uD800-\uDBFF]$/, "")}…\``;
}

/** "a, b or c" */
export function listed(items: readonly string[], conjunction: "and" | "or"): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;
}

/** "1 word", "2,000 words" */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ",")} ${count === 1 ? noun : plural}`;
}

/** A lower-case phrase as a sentence. */
export function sentence(phrase: string): string {
  return `${phrase.charAt(0).toUpperCase()}${phrase.slice(1)}${phrase.endsWith("?") ? "" : "."}`;
}
