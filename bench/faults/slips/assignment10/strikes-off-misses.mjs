export const set = "held-out";

export const slips = {
  "ones-complement": { wrong: "The key is inverted but the 1 is not added.", line: 7, becomes: [] },
  "loads-before-stepping": {
    wrong: "The item is loaded before the pointer steps back.",
    line: 16,
    becomes: "        ld  r3, r4",
    also: { 17: "        dec r4" },
  },
  "and-for-xor": {
    wrong: "The pointers are compared with and.",
    line: 14,
    becomes: "back:   and r0, r4, r5      # at the front yet?",
  },
  "miss-counts-up": { wrong: "A miss raises the count instead of lowering it.", line: 20, becomes: "        inc r6" },
  "match-ends-loop": {
    wrong: "A match leaves the loop instead of going on to the next item.",
    line: 19,
    becomes: "        jz  report",
  },
  "label-after-address": {
    wrong: "The exit label is one line late, past the load of found's address.",
    line: 23,
    becomes: "        ldi r1, found",
    also: { 24: "report: st  r1, r6" },
  },
  "ones-complement+match-ends-loop": {
    wrong: "The key is inverted but the 1 is not added. A match leaves the loop instead of going on to the next item.",
    line: 7,
    becomes: [],
    also: { 19: "        jz  report" },
    pair: true,
  },
};
