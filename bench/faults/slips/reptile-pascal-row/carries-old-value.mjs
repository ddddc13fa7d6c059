export const set = "held-out";

export const slips = {
  "flag-not-set": {
    wrong: "The count of rows is not tested before the jump, as if a load set Z.",
    line: 15,
    becomes: [],
  },
  "carry-not-reset": { wrong: "The remembered entry is not cleared for a new row.", line: 20, becomes: [] },
  "remembers-new-value": {
    wrong: "The new value of the entry is remembered instead of the old.",
    line: 26,
    becomes: "        mov 5 0",
  },
  "pointer-step-spoils-flag": {
    wrong: "The pointer is moved on between the countdown and its jump.",
    line: 27,
    becomes: "        dec 3",
    also: { 28: "        inc 4" },
  },
  "pointer-stepped-again": {
    wrong: "The pointer is moved on once more before the closing 1 is stored.",
    line: 33,
    becomes: ["        inc 4", "        st 4 7          // every row ends in 1"],
  },
  "move-reversed": {
    wrong: "The move that sets the count of entries copies in the wrong direction.",
    line: 18,
    becomes: "        mov 2 3         // entries left",
  },
  "carry-not-reset+pointer-stepped-again": {
    wrong:
      "The remembered entry is not cleared for a new row. The pointer is moved on once more before the closing 1 is stored.",
    line: 20,
    becomes: [],
    also: { 33: ["        inc 4", "        st 4 7          // every row ends in 1"] },
    pair: true,
  },
};
