export const set = "held-out";

export const slips = {
  "sum-not-cleared": { wrong: "The base case does not set the result to 0.", line: 35, becomes: [] },
  "quotient-not-reloaded": {
    wrong: "The quotient is not fetched back after the call that destroys it.",
    line: 45,
    becomes: [],
  },
  "restored-from-wrong-slot": {
    wrong: "$22 is reloaded from the slot of $21.",
    line: 27,
    becomes: "    lw   $22, -16($30)",
  },
  "subtraction-reversed": {
    wrong: "The number is taken from the product instead of the product from the number.",
    line: 26,
    becomes: "    sub  $3, $3, $1",
  },
  "constant-register-not-kept": { wrong: "$21 is neither saved nor restored.", line: 8, becomes: [], also: { 28: [] } },
  "base-test-inverted": {
    wrong: "The recursion goes deeper only when the number is 0.",
    line: 36,
    becomes: "    beq  $1, $0, deeper",
  },
  "sum-not-cleared+subtraction-reversed": {
    wrong:
      "The base case does not set the result to 0. The number is taken from the product instead of the product from the number.",
    line: 35,
    becomes: [],
    also: { 26: "    sub  $3, $3, $1" },
    pair: true,
  },
};
