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
