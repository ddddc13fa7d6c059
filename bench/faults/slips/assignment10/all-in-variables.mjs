export const set = "held-out";

export const slips = {
  "found-not-cleared": { wrong: "The 0 is never stored in found.", line: 11, becomes: [] },
  "address-for-length": { wrong: "The address of length is used instead of its value.", line: 17, becomes: "mov 2 0" },
  "counts-everything": { wrong: "An item that differs runs on into the counting code.", line: 28, becomes: [] },
  "store-reversed": {
    wrong: "The address and the value of a store are the wrong way round.",
    line: 34,
    becomes: "st 5 0",
  },
  "stale-address": { wrong: "The address of i is not loaded before the index is stored.", line: 38, becomes: [] },
  "compares-with-address": {
    wrong: "The item is compared with the register that holds the key's address.",
    line: 26,
    becomes: "sub 3 3 0",
  },
  "found-not-cleared+counts-everything": {
    wrong: "The 0 is never stored in found. An item that differs runs on into the counting code.",
    line: 11,
    becomes: [],
    also: { 28: [] },
    pair: true,
  },
};
