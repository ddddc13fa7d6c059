export const set = "tuned-on";

export const slips = {
  "word-for-byte": {
    wrong: "Each byte is put in the buffer with a word store.",
    line: 9,
    becomes: "         STA     BUF,X",
  },
  "index-not-reset": { wrong: "X is not put back to 0 before the second loop.", line: 17, becomes: [] },
  "not-indexed": { wrong: "The buffer is read without the index.", line: 19, becomes: "         LDCH    BUF" },
  "alphabet-too-long": {
    wrong: "The character after the last letter counts as a letter.",
    line: 38,
    becomes: "         COMP    =26",
  },
  "label-too-late": {
    wrong: "Letters that do not wrap skip the adding back of the first letter.",
    line: 44,
    becomes: "         ADD     ALPHA",
    also: { 45: "NOWRAP   STA     CH" },
  },
  "link-not-restored": {
    wrong: "L is not loaded back before the main program returns.",
    line: 29,
    becomes: [],
    also: { 30: "QUIT     RSUB" },
  },
  "not-indexed+link-not-restored": {
    wrong: "The buffer is read without the index. L is not loaded back before the main program returns.",
    line: 19,
    becomes: "         LDCH    BUF",
    also: { 29: [], 30: "QUIT     RSUB" },
    pair: true,
  },
};
