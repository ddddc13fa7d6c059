export const set = "held-out";

export const slips = {
  "signed-branch": { wrong: "The first comparison is read as signed.", line: 18, becomes: "blt notfirst" },
  "load-reversed": { wrong: "The operands of a load are the wrong way round.", line: 12, becomes: "load r1, r3" },
  "copied-label": {
    wrong: "The copied line still names L2, so L3 is never read.",
    line: 13,
    becomes: ".move_word L2, r1",
  },
  "no-jump-to-save": { wrong: "The first case runs on into the test for the second.", line: 22, becomes: [] },
  "compares-first-again": {
    wrong: "The last comparison uses the first value instead of the second.",
    line: 26,
    becomes: "cmp r2, r4",
  },
  "store-reversed": { wrong: "The operands of the store are the wrong way round.", line: 36, becomes: "stor r1, r5" },
  "signed-branch+no-jump-to-save": {
    wrong: "The first comparison is read as signed. The first case runs on into the test for the second.",
    line: 18,
    becomes: "blt notfirst",
    also: { 22: [] },
    pair: true,
  },
};
