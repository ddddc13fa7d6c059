export const set = "held-out";

export const slips = {
  "names-share-register": { wrong: "Two names are given the same register.", line: 5, becomes: "    total 6" },
  "size-address": {
    wrong: "The address of size is loaded in place of its value.",
    line: 7,
    becomes: "        ld left #size",
  },
  "value-for-address": {
    wrong: "The first word of sent is loaded in place of its address.",
    line: 8,
    becomes: "        ld p sent",
  },
  "same-array": { wrong: "Both pointers are set to the same array.", line: 9, becomes: "        ld q #sent" },
  "stops-early": { wrong: "The loop's test compares with 1.", line: 13, becomes: "        sub r0 left #1" },
  "exit-inverted": { wrong: "The loop is left on the opposite condition.", line: 14, becomes: "        jmp neq done" },
  "displacement-one": { wrong: "The second array is read one word ahead.", line: 16, becomes: "        ld r5 @1 q" },
  "or-for-xor": {
    wrong: "The words are combined with or.",
    line: 17,
    becomes: "        or r6 r4 r5      ;; bits that differ",
  },
  "count-swapped": { wrong: "The operands of popc are in the wrong order.", line: 18, becomes: "        popc r6 r7" },
  "total-overwritten": { wrong: "The total is replaced by each count.", line: 19, becomes: "        add total r0 r7" },
  "byte-step": {
    wrong: "A pointer moves on by four, as if memory were addressed by byte.",
    line: 20,
    becomes: "        add p p #4",
  },
  "second-pointer-stuck": { wrong: "The second pointer is never moved on.", line: 21, becomes: [] },
  "prints-character": { wrong: "The total is printed as a character.", line: 26, becomes: "        trap printc total" },
  "no-stop": { wrong: "The program runs on into its data.", line: 27, becomes: [] },
  "or-for-xor+prints-character": {
    wrong: "The words are combined with or. The total is printed as a character.",
    line: 17,
    becomes: "        or r6 r4 r5      ;; bits that differ",
    also: { 26: "        trap printc total" },
    pair: true,
  },
  "second-pointer-stuck+total-overwritten": {
    wrong: "The second pointer is never moved on. The total is replaced by each count.",
    line: 21,
    becomes: [],
    also: { 19: "        add total r0 r7" },
    pair: true,
  },
};
