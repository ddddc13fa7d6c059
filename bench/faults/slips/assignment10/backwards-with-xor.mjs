export const set = "tuned-on";

export const slips = {
  "key-address": {
    wrong: "The key's address is copied in place of loading its value.",
    line: 9,
    becomes: "        mov 6 7         // r6 = key",
  },
  "flag-not-set": { wrong: "Nothing sets the zero flag from the index before the test.", line: 16, becomes: [] },
  "decrement-too-late": {
    wrong: "The address is worked out before the index is lowered.",
    line: 18,
    becomes: "        add 2 4 5",
    also: { 19: "        dec 5" },
  },
  "and-for-xor": { wrong: "The item and key are compared with and.", line: 21, becomes: "        and 1 1 6" },
  "mismatch-falls-through": { wrong: "A word that differs runs on into the counting.", line: 23, becomes: [] },
  "store-reversed": {
    wrong: "The store has its address and value the wrong way round.",
    line: 31,
    becomes: "        st 3 7",
  },
  "decrement-too-late+store-reversed": {
    wrong:
      "The address is worked out before the index is lowered. The store has its address and value the wrong way round.",
    line: 18,
    becomes: "        add 2 4 5",
    also: { 19: "        dec 5", 31: "        st 3 7" },
    pair: true,
  },
};
