export const set = "tuned-on";

export const slips = {
  "value-for-address": {
    wrong: "The second pointer gets the array's first word, not its address.",
    line: 10,
    becomes: "        ld pr received",
  },
  "one-pass-too-many": { wrong: "The loop goes on when no words are left.", line: 15, becomes: "        jmp lt show" },
  "or-for-xor": { wrong: "The words are combined with or.", line: 18, becomes: "        or r3 r1 r2" },
  "popc-reversed": { wrong: "The operands of popc are the wrong way round.", line: 19, becomes: "        popc r3 r4" },
  "steps-by-four": {
    wrong: "The first pointer moves by 4, as if memory were addressed by byte.",
    line: 21,
    becomes: "        add ps ps #4",
  },
  "printed-as-character": {
    wrong: "The total is printed as a character.",
    line: 27,
    becomes: "        trap printc total",
  },
  "or-for-xor+steps-by-four": {
    wrong: "The words are combined with or. The first pointer moves by 4, as if memory were addressed by byte.",
    line: 18,
    becomes: "        or r3 r1 r2",
    also: { 21: "        add ps ps #4" },
    pair: true,
  },
};
