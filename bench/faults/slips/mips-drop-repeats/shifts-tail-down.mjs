export const set = "held-out";

export const slips = {
  "base-not-added": { wrong: "The array's address is not added to the offset.", line: 16, becomes: [] },
  "looks-ahead": {
    wrong: "The item is compared with the one after it instead of the one before.",
    line: 18,
    becomes: "        lw $9, 4($7)",
  },
  "steps-one-byte": { wrong: "The pointer moves on by 1 instead of 4.", line: 30, becomes: "        add $7, $7, $11" },
  "load-for-store": {
    wrong: "The moved item is loaded over instead of stored.",
    line: 29,
    becomes: "        lw $8, 0($7)",
  },
  "inner-loop-to-remove": {
    wrong: "The inner loop goes back to its set-up instead of its test.",
    line: 32,
    becomes: "        beq $0, $0, remove",
  },
  "advances-outer-index": {
    wrong: "The inner loop advances i instead of j.",
    line: 31,
    becomes: "        add $5, $5, $11",
  },
  "looks-ahead+load-for-store": {
    wrong:
      "The item is compared with the one after it instead of the one before. The moved item is loaded over instead of stored.",
    line: 18,
    becomes: "        lw $9, 4($7)",
    also: { 29: "        lw $8, 0($7)" },
    pair: true,
  },
};
