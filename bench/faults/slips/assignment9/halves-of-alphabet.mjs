export const set = "held-out";

export const slips = {
  "wait-inverted": {
    wrong: "The wait for the input device loops while it is ready.",
    line: 4,
    becomes: "         JLT     READ",
  },
  "reads-output-device": {
    wrong: "The byte is read from the output device.",
    line: 6,
    becomes: "         RD      OUTDEV",
  },
  "end-written": {
    wrong: "The end of the input is sent to the output like any other byte.",
    line: 8,
    becomes: "         JEQ     WRITE",
  },
  "no-lower-bound": { wrong: "Bytes below A are not passed through.", line: 11, becomes: [] },
  "halves-inverted": {
    wrong: "Capitals are moved up on the opposite condition.",
    line: 13,
    becomes: "         JGT     UP",
  },
  "wrong-bound": {
    wrong: "The lower bound of the small letters is taken from the capitals.",
    line: 17,
    becomes: "         COMP    BIGA",
  },
  "wrong-direction": { wrong: "The letters a to m are moved down.", line: 20, becomes: "         JLT     DOWN" },
  "add-for-subtract": {
    wrong: "The second half of the alphabet is moved up too.",
    line: 23,
    becomes: "DOWN     ADD     THIRT",
  },
  "falls-into-up": { wrong: "After moving down, the code runs on into moving up.", line: 24, becomes: [] },
  "no-loop-back": { wrong: "The program stops after one byte.", line: 29, becomes: [] },
  "thirteen-wrong": { wrong: "The distance is written in hexadecimal.", line: 33, becomes: "THIRT    WORD    0x13" },
  "byte-for-word": {
    wrong: "A bound is declared as a byte but compared as a word.",
    line: 34,
    becomes: "BIGA     BYTE    C'A'",
  },
  "upper-end-short": {
    wrong: "The bound past the capitals is one too small.",
    line: 36,
    becomes: "PASTZ    WORD    90",
  },
  "middle-off-by-one": {
    wrong: "The middle of the small letters is one too small.",
    line: 38,
    becomes: "SMALLN   WORD    109",
  },
  "upper-end-short+reads-output-device": {
    wrong: "The bound past the capitals is one too small. The byte is read from the output device.",
    line: 36,
    becomes: "PASTZ    WORD    90",
    also: { 6: "         RD      OUTDEV" },
    pair: true,
  },
  "no-loop-back+thirteen-wrong": {
    wrong: "The program stops after one byte. The distance is written in hexadecimal.",
    line: 29,
    becomes: [],
    also: { 33: "THIRT    WORD    0x13" },
    pair: true,
  },
};
