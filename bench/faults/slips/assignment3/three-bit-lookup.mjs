export const set = "held-out";

export const slips = {
  "wrong-table-entry": {
    wrong: "One entry of the table names the wrong word.",
    line: 34,
    becomes: "        .word L3            ; 011",
  },
  "shifts-right": {
    wrong: "The bits so far are shifted right instead of left.",
    line: 23,
    becomes: "BIT:    lshi -1, r0",
  },
  "move-reversed": { wrong: "A move copies in the wrong direction.", line: 8, becomes: "        mov  r6, r7" },
  "no-return": { wrong: "The subroutine has no return after it sets the bit.", line: 29, becomes: [] },
  "entry-address-kept": {
    wrong: "The address of the table entry is used instead of its content.",
    line: 17,
    becomes: "        mov  r8, r9",
  },
  "compare-reversed": {
    wrong: "The two words are compared in the wrong order.",
    line: 26,
    becomes: "        cmp  r11, r10",
  },
  "move-reversed+no-return": {
    wrong: "A move copies in the wrong direction. The subroutine has no return after it sets the bit.",
    line: 8,
    becomes: "        mov  r6, r7",
    also: { 29: [] },
    pair: true,
  },
};
