export const set = "held-out";

export const slips = {
  "signed-divide": { wrong: "The number is divided as a signed one.", line: 16, becomes: "div $1, $2" },
  "falls-into-base-case": {
    wrong: "After the recursive call the code runs on into the base case.",
    line: 25,
    becomes: [],
  },
  "jr-for-jalr": {
    wrong: "The recursive call is a plain jump, so no return address is left.",
    line: 23,
    becomes: "jr $3",
  },
  "restored-before-last-pop": {
    wrong: "$4 is reloaded before the last move of the stack pointer, which needs it.",
    line: 37,
    becomes: "lw $4, 0($30)",
    also: { 38: "add $30, $30, $4" },
  },
  "push-without-move": { wrong: "The stack pointer is not moved after $1 is stored.", line: 10, becomes: [] },
  "digit-from-lo": { wrong: "The digit is taken from lo instead of hi.", line: 17, becomes: "mflo $2 ; digit" },
  "signed-divide+push-without-move": {
    wrong: "The number is divided as a signed one. The stack pointer is not moved after $1 is stored.",
    line: 16,
    becomes: "div $1, $2",
    also: { 10: [] },
    pair: true,
  },
};
