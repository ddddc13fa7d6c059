export const set = "tuned-on";

export const slips = {
  "push-not-finished": {
    wrong: "The stack pointer is not lowered after the return address is stored.",
    line: 16,
    becomes: [],
  },
  "slot-overwritten-first": {
    wrong: "The first square is stored in the slot before the second number is read from it.",
    line: 25,
    becomes: "        stor r0, r15",
    also: { 26: "        load r1, r15" },
  },
  "link-not-restored": { wrong: "The return address is not loaded back after the inner calls.", line: 35, becomes: [] },
  "move-reversed": { wrong: "The second number is copied the wrong way.", line: 28, becomes: "        mov r2, r1" },
  "shifts-left": { wrong: "The multiplier is shifted left, not right.", line: 49, becomes: "        lshi 1, r2" },
  "loops-to-entry": {
    wrong: "The loop goes back to the line that clears the product.",
    line: 51,
    becomes: "        bne TIMES",
  },
  "link-not-restored+shifts-left": {
    wrong: "The return address is not loaded back after the inner calls. The multiplier is shifted left, not right.",
    line: 35,
    becomes: [],
    also: { 49: "        lshi 1, r2" },
    pair: true,
  },
};
