export const set = "tuned-on";

export const slips = {
  "count-one-short": {
    wrong: "The loop makes one pass too few.",
    line: 15,
    becomes: "        movi 1, r6          ; words left",
  },
  "best-not-loaded": { wrong: "The address of the best word is compared, not its value.", line: 21, becomes: [] },
  "label-too-late": {
    wrong: "The loop's label is after the step to the next entry.",
    line: 17,
    becomes: "        addi 1, r4",
    also: { 18: "AGAIN:  load r1, r4         ; candidate" },
  },
  "no-compare-with-zero": {
    wrong: "The branch relies on the subtraction to set the zero flag.",
    line: 27,
    becomes: [],
  },
  "table-entry-wrong": { wrong: "The table's last entry names L4.", line: 9, becomes: "        .word L4" },
  "condition-inverted": {
    wrong: "The best so far is kept when it is the smaller.",
    line: 23,
    becomes: "        bls KEEP",
  },
  "table-entry-wrong+condition-inverted": {
    wrong: "The table's last entry names L4. The best so far is kept when it is the smaller.",
    line: 9,
    becomes: "        .word L4",
    also: { 23: "        bls KEEP" },
    pair: true,
  },
};
