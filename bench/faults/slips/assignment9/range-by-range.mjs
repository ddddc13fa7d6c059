export const set = "held-out";

export const slips = {
  "capital-z-left-out": { wrong: "The jump for a byte equal to Z is forgotten.", line: 16, becomes: [] },
  "runs-into-plus": { wrong: "After subtracting 13 the code runs on and adds it back.", line: 25, becomes: [] },
  "byte-load-of-word": {
    wrong: "The saved word is fetched with LDCH, which takes its high byte.",
    line: 30,
    becomes: "        LDCH    TEMP",
  },
  "limit-as-character": {
    wrong: "A limit that is compared as a word is declared as one byte.",
    line: 38,
    becomes: "BIGA    BYTE    C'A'",
  },
  "middle-is-m": {
    wrong: "The first letter of the second half is given the code of m.",
    line: 42,
    becomes: "SMALLN  WORD    109",
  },
  "writes-to-input": { wrong: "The byte is written to the input device.", line: 31, becomes: "        WD      INDEV" },
  "capital-z-left-out+middle-is-m": {
    wrong: "The jump for a byte equal to Z is forgotten. The first letter of the second half is given the code of m.",
    line: 16,
    becomes: [],
    also: { 42: "SMALLN  WORD    109" },
    pair: true,
  },
};
