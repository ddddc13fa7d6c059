export const set = "held-out";

export const slips = {
  "slot-shared": {
    wrong: "Two registers are saved in the same stack slot.",
    line: 5,
    becomes: "        sw $5, -8($30)",
  },
  "scratch-not-kept": { wrong: "$6 is neither saved nor restored.", line: 6, becomes: [], also: { 30: [] } },
  "frame-too-small": { wrong: "The frame is opened one word too small.", line: 8, becomes: "        .word 12" },
  "result-not-cleared": { wrong: "The base case never sets the result to 0.", line: 11, becomes: [] },
  "base-case-inverted": {
    wrong: "The base case is taken on the opposite condition.",
    line: 12,
    becomes: "        bne $1, $0, finish",
  },
  "wrong-base": { wrong: "Ten is written as a hexadecimal number.", line: 16, becomes: "        .word 0x10" },
  "signed-divide": { wrong: "The number is divided as a signed one.", line: 17, becomes: "        div $1, $5" },
  "halves-swapped": {
    wrong: "Quotient and remainder are read from each other's registers.",
    line: 19,
    becomes: "        mfhi $1",
    also: { 18: "        mflo $6" },
  },
  "jump-for-call": { wrong: "The recursive call is a plain jump.", line: 23, becomes: "        jr $5" },
  "sum-subtracted": { wrong: "The digit is subtracted from the sum.", line: 24, becomes: "        sub $3, $3, $6" },
  "quotient-added": {
    wrong: "The quotient is added in place of the digit.",
    line: 24,
    becomes: "        add $3, $3, $1",
  },
  "no-pop": { wrong: "The frame is never closed.", line: 29, becomes: [] },
  "argument-not-restored": { wrong: "$1 is not restored.", line: 32, becomes: [] },
  "link-from-wrong-slot": {
    wrong: "The return address is loaded with a positive offset.",
    line: 33,
    becomes: "        lw $31, 4($30)",
  },
  "wrong-base+argument-not-restored": {
    wrong: "Ten is written as a hexadecimal number. $1 is not restored.",
    line: 16,
    becomes: "        .word 0x10",
    also: { 32: [] },
    pair: true,
  },
  "signed-divide+slot-shared": {
    wrong: "The number is divided as a signed one. Two registers are saved in the same stack slot.",
    line: 17,
    becomes: "        div $1, $5",
    also: { 5: "        sw $5, -8($30)" },
    pair: true,
  },
};
