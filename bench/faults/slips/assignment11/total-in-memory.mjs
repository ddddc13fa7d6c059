export const set = "held-out";

export const slips = {
  "address-of-size": { wrong: "The address of size is loaded instead of its value.", line: 5, becomes: "ld r2 #size" },
  "one-pair-too-many": {
    wrong: "The loop also runs when the index equals the size.",
    line: 7,
    becomes: "jmp gt finish",
  },
  "value-for-address": {
    wrong: "The first received word is loaded where its address is meant.",
    line: 12,
    becomes: "ld r4 received",
  },
  "index-not-added": { wrong: "The index is not added to the second array's address.", line: 13, becomes: [] },
  "popc-reversed": { wrong: "The operands of popc are the wrong way round.", line: 16, becomes: "popc r7 r8" },
  "total-not-stored": { wrong: "The new total is never stored.", line: 20, becomes: [] },
  "one-pair-too-many+index-not-added": {
    wrong: "The loop also runs when the index equals the size. The index is not added to the second array's address.",
    line: 7,
    becomes: "jmp gt finish",
    also: { 13: [] },
    pair: true,
  },
};
