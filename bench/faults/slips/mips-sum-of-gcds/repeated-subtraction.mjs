export const set = "tuned-on";

export const slips = {
  "link-not-restored": { wrong: "The main program's return address is never loaded back.", line: 28, becomes: [] },
  "high-word": { wrong: "The array's size in bytes is taken from hi.", line: 9, becomes: "    mfhi $15" },
  "offset-one-word-on": {
    wrong: "The word after the current element is loaded.",
    line: 15,
    becomes: "    lw $1, 4($14)",
  },
  "callee-overwrites-step": {
    wrong: "The helper keeps its comparison in $4, which holds the caller's step.",
    line: 34,
    becomes: "    slt $4, $1, $2",
    also: { 35: "    bne $4, $0, secondBigger" },
  },
  "total-not-returned": { wrong: "The total is never copied to $3.", line: 26, becomes: [] },
  "leaves-loop-early": {
    wrong: "After lowering the second number the helper goes to its end.",
    line: 40,
    becomes: "    beq $0, $0, gcdEnd",
  },
  "offset-one-word-on+total-not-returned": {
    wrong: "The word after the current element is loaded. The total is never copied to $3.",
    line: 15,
    becomes: "    lw $1, 4($14)",
    also: { 26: [] },
    pair: true,
  },
};
