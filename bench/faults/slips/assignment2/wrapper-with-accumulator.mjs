export const set = "tuned-on";

export const slips = {
  "sum-not-cleared": { wrong: "The sum is never set to 0.", line: 18, becomes: [] },
  "hex-ten": { wrong: "The divisor is written as hexadecimal 10.", line: 15, becomes: "        .word 0x10" },
  "popped-in-push-order": {
    wrong: "Two registers are popped in the order in which they were pushed.",
    line: 22,
    becomes: "        lw   $20, -4($30)",
    also: { 24: "        lw   $21, -4($30)" },
  },
  "quotient-added": { wrong: "The quotient is added in place of the remainder.", line: 38, becomes: "        mflo $1" },
  "jump-for-call": { wrong: "The recursive call is a plain jump.", line: 41, becomes: "        jr   $21" },
  "pop-not-finished": { wrong: "The stack pointer is not raised after the number is popped.", line: 43, becomes: [] },
  "sum-not-cleared+popped-in-push-order": {
    wrong: "The sum is never set to 0. Two registers are popped in the order in which they were pushed.",
    line: 18,
    becomes: [],
    also: { 22: "        lw   $20, -4($30)", 24: "        lw   $21, -4($30)" },
    pair: true,
  },
};
