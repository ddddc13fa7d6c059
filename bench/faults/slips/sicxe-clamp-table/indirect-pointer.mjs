export const set = "tuned-on";

export const slips = {
  "value-for-address": {
    wrong: "The pointer starts as the table's first word, not its address.",
    line: 6,
    becomes: "         LDA     TABLE",
  },
  "not-indirect": { wrong: "The pointer itself is added to the total.", line: 12, becomes: "         ADD     PTR" },
  "steps-by-one": { wrong: "The pointer moves by a byte, not a word.", line: 15, becomes: "         ADD     #1" },
  "no-early-return": { wrong: "A word in range runs on into the code that replaces it.", line: 31, becomes: [] },
  "wrong-register-stored": {
    wrong: "The old value is stored back in place of the limit.",
    line: 32,
    becomes: "CHANGE   STS     @PTR",
  },
  "compare-reversed": {
    wrong: "The word and the lower limit are compared the wrong way round.",
    line: 26,
    becomes: "         COMPR   T,S",
  },
  "not-indirect+wrong-register-stored": {
    wrong: "The pointer itself is added to the total. The old value is stored back in place of the limit.",
    line: 12,
    becomes: "         ADD     PTR",
    also: { 32: "CHANGE   STS     @PTR" },
    pair: true,
  },
};
