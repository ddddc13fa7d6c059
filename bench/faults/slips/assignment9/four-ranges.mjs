export const set = "tuned-on";

export const slips = {
  "middle-off-by-one": { wrong: "The constant for N is the code of M.", line: 39, becomes: "BIGN     WORD    77" },
  "up-falls-through": { wrong: "After adding 13 the program runs on and subtracts it.", line: 28, becomes: [] },
  "small-letters-skipped": {
    wrong: "Anything above Z goes straight to the output.",
    line: 16,
    becomes: "         JGT     PUT",
  },
  "writes-to-input": { wrong: "The byte is written to the input device.", line: 32, becomes: "         WD      INP" },
  "device-as-word": {
    wrong: "The output device's number is declared as a word.",
    line: 45,
    becomes: "OUTP     WORD    5",
  },
  "condition-inverted": {
    wrong: "Bytes below z, not above it, pass through unchanged.",
    line: 23,
    becomes: "         JLT     PUT",
  },
  "middle-off-by-one+small-letters-skipped": {
    wrong: "The constant for N is the code of M. Anything above Z goes straight to the output.",
    line: 39,
    becomes: "BIGN     WORD    77",
    also: { 16: "         JGT     PUT" },
    pair: true,
  },
};
