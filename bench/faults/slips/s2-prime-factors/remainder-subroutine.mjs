export const set = "held-out";

export const slips = {
  "starts-at-one": {
    wrong: "The first factor tried is 1.",
    line: 4,
    becomes: "        ld r11 #1           ;; the factor to try",
  },
  "space-as-number": { wrong: "The space is printed as a number.", line: 18, becomes: "        trap print r5" },
  "compare-overwrites": {
    wrong: "The comparison with 1 puts its result in the number.",
    line: 6,
    becomes: ":check  sub r10 r10 #1",
  },
  "multiplies-by-dividend": {
    wrong: "The quotient is multiplied by the dividend instead of the divisor.",
    line: 26,
    becomes: "        mul r3 r3 r1",
  },
  "no-return": { wrong: "The subroutine has no return.", line: 28, becomes: [] },
  "condition-inverted": {
    wrong: "A factor is taken when the remainder is not 0.",
    line: 12,
    becomes: "        jmp neq found",
  },
  "space-as-number+multiplies-by-dividend": {
    wrong: "The space is printed as a number. The quotient is multiplied by the dividend instead of the divisor.",
    line: 18,
    becomes: "        trap print r5",
    also: { 26: "        mul r3 r3 r1" },
    pair: true,
  },
};
