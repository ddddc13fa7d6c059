export const set = "tuned-on";

export const slips = {
  "signed-branch": {
    wrong: "The first comparison uses a signed condition.",
    line: 12,
    becomes: "        blt NOT_FIRST",
  },
  "same-address-twice": {
    wrong: "The third pointer is given the address of L2.",
    line: 6,
    becomes: "        .move_word L2, r10",
  },
  "compare-reversed": {
    wrong: "The second and third words are compared the wrong way round.",
    line: 18,
    becomes: "        cmp r3, r2",
  },
  "value-for-address": {
    wrong: "The second word's value is kept in place of its address.",
    line: 25,
    becomes: "        mov r2, r5",
  },
  "second-falls-through": {
    wrong: "The case for the second word runs on into that for the first.",
    line: 26,
    becomes: [],
  },
  "store-reversed": {
    wrong: "The store has its value and address the wrong way round.",
    line: 32,
    becomes: "        stor r6, r5",
  },
  "signed-branch+value-for-address": {
    wrong: "The first comparison uses a signed condition. The second word's value is kept in place of its address.",
    line: 12,
    becomes: "        blt NOT_FIRST",
    also: { 25: "        mov r2, r5" },
    pair: true,
  },
};
