// Patterns for facts that many faults share. Each is tried on a diagnosis written as "id: message".
const literally = (text) => text.replace(/[.+]/g, "\\$&");
const number = (value) => `${value}(?: \\(0x[0-9a-f]+\\))?`;

/** A fact about exactly these statements, which are in alphabetical order. */
export function inEvery(statements, fact) {
  const names = statements.map((statement) => `\`${literally(statement)}\``).join("(?:, | and )");
  return new RegExp(`: In every ${names}, ${fact}\\.$`);
}

export function wrongCode(statements, field, wrong, right) {
  return inEvery(statements, `the field \`${field}\` is ${number(wrong)} where it should be ${number(right)}`);
}

/** Holds whichever of the two fields is named first. */
export function swapped(statements, first, second) {
  const either = `the field \`(?:${first}|${second})\``;
  return inEvery(statements, `${either} and ${either} have changed places`);
}
