export const set = "held-out";

export const slips = {
  "link-not-restored": {
    wrong: "The main program does not restore L before it returns.",
    line: 26,
    becomes: [],
    also: { 27: "LEAVE    RSUB" },
  },
  "table-filled-by-words": {
    wrong: "The table is filled with word stores instead of byte stores.",
    line: 8,
    becomes: "         STA     MAP,X",
  },
  "lookup-not-indexed": { wrong: "The lookup lacks its index.", line: 23, becomes: "         LDCH    MAP" },
  "table-one-short": {
    wrong: "The last entry of the table is never filled.",
    line: 9,
    becomes: "         TIX     =255",
  },
  "loops-to-entry": {
    wrong: "The swapping loop goes back to the subroutine's entry instead of its own top.",
    line: 41,
    becomes: "         JLT     HALVES",
  },
  "hex-read-as-decimal": {
    wrong: "The code of a is written with its hex digits, which are read as decimal.",
    line: 14,
    becomes: "         LDA     =61             lower case",
  },
  "lookup-not-indexed+table-one-short": {
    wrong: "The lookup lacks its index. The last entry of the table is never filled.",
    line: 23,
    becomes: "         LDCH    MAP",
    also: { 9: "         TIX     =255" },
    pair: true,
  },
};
