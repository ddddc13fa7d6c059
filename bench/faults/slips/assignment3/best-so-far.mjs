export const set = "held-out";

export const slips = {
  "second-pointer-wrong": {
    wrong: "The second pointer is given the first word's address.",
    line: 4,
    becomes: "        .move_word L1, r2",
  },
  "load-swapped": {
    wrong: "The operands of the first load are in the wrong order.",
    line: 6,
    becomes: "        load r1, r4",
  },
  "address-not-set": { wrong: "The best address is not set for the first word.", line: 7, becomes: [] },
  "move-for-load": {
    wrong: "The second word's address is compared in place of its value.",
    line: 10,
    becomes: "        mov r2, r6",
  },
  "signed-second": { wrong: "The first comparison is signed.", line: 12, becomes: "        bge THIRD" },
  "first-inverted": {
    wrong: "The first branch is taken on the opposite condition.",
    line: 12,
    becomes: "        blo THIRD",
  },
  "third-skipped": { wrong: "The first branch skips the third word.", line: 12, becomes: "        bhs SAVE" },
  "best-not-updated": { wrong: "The best value is not updated for the second word.", line: 13, becomes: [] },
  "move-swapped": { wrong: "The operands of a move are in the wrong order.", line: 14, becomes: "        mov r5, r2" },
  "label-after-load": {
    wrong: "The label stands after the load of the third word.",
    line: 17,
    becomes: "THIRD:",
    also: { 16: "        load r6, r3" },
  },
  "compare-swapped": {
    wrong: "The second comparison has its operands in the wrong order.",
    line: 18,
    becomes: "        cmp r4, r6",
  },
  "third-address-stale": {
    wrong: "The second word's address is kept when the third is largest.",
    line: 21,
    becomes: "        mov r2, r5",
  },
  "store-swapped": {
    wrong: "The operands of the store are in the wrong order.",
    line: 25,
    becomes: "        stor r7, r5",
  },
  "no-halt": { wrong: "The program runs on into its data.", line: 26, becomes: [] },
  "signed-second+store-swapped": {
    wrong: "The first comparison is signed. The operands of the store are in the wrong order.",
    line: 12,
    becomes: "        bge THIRD",
    also: { 25: "        stor r7, r5" },
    pair: true,
  },
  "first-inverted+third-address-stale": {
    wrong:
      "The first branch is taken on the opposite condition. The second word's address is kept when the third is largest.",
    line: 12,
    becomes: "        blo THIRD",
    also: { 21: "        mov r2, r5" },
    pair: true,
  },
};
