export const set = "tuned-on";

export const slips = {
  "signed-compare": {
    wrong: "The number is compared with 10 as a signed value.",
    line: 15,
    becomes: "    slt $8, $1, $10",
  },
  "frame-too-small": {
    wrong: "The stack pointer is lowered by four words, though five are saved.",
    line: 10,
    becomes: "    .word 16",
  },
  "digit-not-saved": {
    wrong: "The register that holds the digit is neither saved nor restored.",
    line: 7,
    becomes: [],
    also: { 37: [] },
  },
  "base-case-falls-through": { wrong: "The base case runs on into the recursive case.", line: 18, becomes: [] },
  "subtraction-reversed": {
    wrong: "The number is taken from the multiple of ten, not the reverse.",
    line: 25,
    becomes: "    sub $9, $9, $1      ; last digit",
  },
  "wrong-slot": {
    wrong: "The argument is restored from another register's slot.",
    line: 39,
    becomes: "    lw $1, -12($30)",
  },
  "signed-compare+wrong-slot": {
    wrong: "The number is compared with 10 as a signed value. The argument is restored from another register's slot.",
    line: 15,
    becomes: "    slt $8, $1, $10",
    also: { 39: "    lw $1, -12($30)" },
    pair: true,
  },
};
