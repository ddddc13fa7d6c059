export const set = "tuned-on";

export const slips = {
  "found-not-cleared": { wrong: "The count in memory is never set to 0.", line: 12, becomes: [] },
  "pointer-not-moved": {
    wrong: "A word that differs goes back to the top without moving the pointer.",
    line: 31,
    becomes: "        jmp loop",
  },
  "wrong-pointer": {
    wrong: "The item is loaded through the register that points at the limit.",
    line: 26,
    becomes: "        ld  r2, r0",
  },
  "count-not-stored": { wrong: "The raised count is never stored.", line: 36, becomes: [] },
  "length-less-one": {
    wrong: "The length is lowered by one, so the last word is left out.",
    line: 15,
    becomes: ["        ld  r1, r0", "        dec r1"],
  },
  "wrong-variable": { wrong: "A match raises the key, not the count.", line: 33, becomes: "hit:    ldi r0, key" },
  "found-not-cleared+length-less-one": {
    wrong: "The count in memory is never set to 0. The length is lowered by one, so the last word is left out.",
    line: 12,
    becomes: [],
    also: { 15: ["        ld  r1, r0", "        dec r1"] },
    pair: true,
  },
};
