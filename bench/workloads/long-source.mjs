const LINES_PER_LABEL = 20;

/** Only what both assemblers spell and encode alike. */
const LINES = [
  (r) => `add ${r()}, ${r()}, ${r()}`,
  (r, number) => `lw ${r()}, ${4 * number(200) - 400}(${r()})`,
  (r) => `sub ${r()}, ${r()}, ${r()}`,
  (r, _, label) => `beq ${r()}, ${r()}, ${label()}`,
  (r) => `slt ${r()}, ${r()}, ${r()}`,
  (r, number) => `sw ${r()}, ${4 * number(200)}(${r()})`,
  (r) => `mult ${r()}, ${r()}`,
  (r) => `mflo ${r()}`,
  (r, _, label) => `bne ${r()}, ${r()}, ${label()}`,
  (_, number) => `.word 0x${number(2 ** 24).toString(16)}`,
];

/** MIPS source with labels, comments, and branches forwards and back. `comment` is what opens a comment. */
export function longSource(lineCount, comment) {
  let state = 1;
  const number = (limit) => {
    state = (state * 48271) % (2 ** 31 - 1);
    return state % limit;
  };
  const register = () => `$${2 + number(24)}`;
  const lastLabel = Math.floor((lineCount - 1) / LINES_PER_LABEL);
  const lines = Array.from({ length: lineCount }, (_, index) => {
    const block = Math.floor(index / LINES_PER_LABEL);
    const nearLabel = () => `L${Math.min(Math.max(block + number(21) - 10, 0), lastLabel)}`;
    const label = index % LINES_PER_LABEL === 0 ? `L${block}:` : "";
    const statement = LINES[number(LINES.length)](register, number, nearLabel);
    return `${label.padEnd(8)}${statement}${index % 8 === 0 ? ` ${comment} step ${index}` : ""}\n`;
  });
  return lines.join("");
}
