export const set = "held-out";

export const slips = {
  "wrong-port": { wrong: "The input address is used for output.", line: 3, becomes: "        .word 0xffff0004" },
  "digit-offset-wrong": {
    wrong: "The code of the digit 0 is written as 30 in decimal.",
    line: 5,
    becomes: "        .word 30",
  },
  "power-from-zero": { wrong: "The power starts at 0.", line: 10, becomes: "        add $5, $0, $0       ; power" },
  "signed-half": { wrong: "The number is halved as a signed one.", line: 11, becomes: "        div $1, $12" },
  "remainder-for-half": {
    wrong: "The remainder is taken in place of the half.",
    line: 12,
    becomes: "        mfhi $6               ; half of the number",
  },
  "compare-swapped": {
    wrong: "The search's comparison has its operands in the wrong order.",
    line: 15,
    becomes: "        sltu $7, $5, $6",
  },
  "power-grows-by-two": {
    wrong: "The power grows by 2 in place of doubling.",
    line: 17,
    becomes: "        add $5, $5, $12",
  },
  "grows-once": { wrong: "The search does not loop back.", line: 18, becomes: [] },
  "label-after-reset": {
    wrong: "The loop's label stands after the character is reset.",
    line: 21,
    becomes: "digit:",
    also: { 20: "        add $8, $11, $0" },
  },
  "bit-inverted": {
    wrong: "The bit is tested on the opposite condition.",
    line: 23,
    becomes: "        beq $7, $0, show",
  },
  "not-subtracted": { wrong: "The power is not taken from the number.", line: 24, becomes: [] },
  "prints-flag": {
    wrong: "The comparison's result is printed in place of the character.",
    line: 27,
    becomes: "        sw $7, 0($10)",
  },
  "ends-on-number": {
    wrong: "The loop ends when the number is used up, not the power.",
    line: 30,
    becomes: "        bne $1, $0, digit",
  },
  "no-newline": { wrong: "The newline is not printed.", line: 34, becomes: [] },
  "wrong-port+power-grows-by-two": {
    wrong: "The input address is used for output. The power grows by 2 in place of doubling.",
    line: 3,
    becomes: "        .word 0xffff0004",
    also: { 17: "        add $5, $5, $12" },
    pair: true,
  },
  "no-newline+digit-offset-wrong": {
    wrong: "The newline is not printed. The code of the digit 0 is written as 30 in decimal.",
    line: 34,
    becomes: [],
    also: { 5: "        .word 30" },
    pair: true,
  },
};
