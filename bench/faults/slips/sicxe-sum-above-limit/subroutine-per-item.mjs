export const set = "held-out";

export const slips = {
  "total-not-cleared": { wrong: "The total is not cleared first.", line: 4, becomes: [] },
  "count-address": {
    wrong: "The address of the count is loaded in place of its value.",
    line: 5,
    becomes: "         LDA     #COUNT",
  },
  "length-in-words": { wrong: "The length is not turned into bytes.", line: 6, becomes: [] },
  "direct-for-immediate": { wrong: "The factor is read from address 3.", line: 6, becomes: "         MUL     3" },
  "move-swapped": {
    wrong: "The operands of the move are in the wrong order.",
    line: 7,
    becomes: "         RMO     T,A",
  },
  "step-one": { wrong: "The index moves on by one byte.", line: 8, becomes: "         LDS     #1" },
  "one-item-too-many": {
    wrong: "The loop ends only once the index is past the length.",
    line: 12,
    becomes: "         JGT     HALT",
  },
  "not-indexed": { wrong: "The first item is read every time.", line: 13, becomes: "         LDA     ITEMS" },
  "byte-for-word": { wrong: "Only a byte of the item is loaded.", line: 13, becomes: "         LDCH    ITEMS,X" },
  "add-swapped": { wrong: "The index is added to the step.", line: 15, becomes: "         ADDR    X,S" },
  "smaller-counted": {
    wrong: "The items above the limit are the ones passed over.",
    line: 21,
    becomes: "         JGT     BACK",
  },
  "equal-counted": { wrong: "An item equal to the limit is added too.", line: 22, becomes: [] },
  "stored-in-limit": { wrong: "The sum is stored in the wrong variable.", line: 24, becomes: "         STA     LIMIT" },
  "jump-for-return": {
    wrong: "The subroutine jumps to the top of the loop in place of returning.",
    line: 25,
    becomes: "BACK     J       LOOP",
  },
  "count-address+total-not-cleared": {
    wrong: "The address of the count is loaded in place of its value. The total is not cleared first.",
    line: 5,
    becomes: "         LDA     #COUNT",
    also: { 4: [] },
    pair: true,
  },
  "step-one+equal-counted": {
    wrong: "The index moves on by one byte. An item equal to the limit is added too.",
    line: 8,
    becomes: "         LDS     #1",
    also: { 22: [] },
    pair: true,
  },
};
