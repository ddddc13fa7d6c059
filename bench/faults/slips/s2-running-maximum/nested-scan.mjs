export const set = "tuned-on";

export const slips = {
  "first-word-left-out": { wrong: "The outer loop stops before index 0.", line: 15, becomes: "    jmp le finish" },
  "inner-index-not-reset": { wrong: "The inner index is not put back to 0 for each search.", line: 17, becomes: [] },
  "best-starts-at-zero": {
    wrong: "The search starts from 0, not from the word at the outer index.",
    line: 16,
    becomes: "    ld best #0",
  },
  "label-too-late": {
    wrong: "The branch that skips a smaller word skips the increment too.",
    line: 26,
    becomes: "    add j j #1",
    also: { 27: ":skip" },
  },
  "difference-kept": {
    wrong: "The difference is kept as the best value, not the word.",
    line: 25,
    becomes: "    or best r2 #0",
  },
  "stored-in-source": { wrong: "The result is stored in data, not in peaks.", line: 31, becomes: "    st +src i best" },
  "first-word-left-out+difference-kept": {
    wrong: "The outer loop stops before index 0. The difference is kept as the best value, not the word.",
    line: 15,
    becomes: "    jmp le finish",
    also: { 25: "    or best r2 #0" },
    pair: true,
  },
};
