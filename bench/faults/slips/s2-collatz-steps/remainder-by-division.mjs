export const set = "held-out";

export const slips = {
  "start-address": {
    wrong: "The address of start is loaded in place of its value.",
    line: 6,
    becomes: "        ld n #start",
  },
  "steps-from-one": { wrong: "The count starts at 1.", line: 7, becomes: "        ld steps #1" },
  "compare-destroys": {
    wrong: "The comparison writes its result into the number.",
    line: 9,
    becomes: "        sub n n #1",
  },
  "ends-at-zero": { wrong: "The loop waits for 0 in place of 1.", line: 9, becomes: "        sub r0 n #0" },
  "wrong-link": {
    wrong: "The call keeps its return address in another register.",
    line: 11,
    becomes: "        jal r30 next",
  },
  "not-counted": { wrong: "The count is never increased.", line: 12, becomes: [] },
  "loop-on-condition": {
    wrong: "The jump back is taken only when the count is 0.",
    line: 13,
    becomes: "        jmp eq test",
  },
  "prints-number": { wrong: "The number is printed in place of the count.", line: 16, becomes: "        trap print n" },
  "no-stop": { wrong: "The program runs on into the subroutine.", line: 17, becomes: [] },
  "wrong-register-doubled": {
    wrong: "The number is doubled in place of its half.",
    line: 22,
    becomes: "        mul r3 n #2",
  },
  "parity-inverted": { wrong: "Odd and even are treated as each other.", line: 24, becomes: "        jmp eq odd" },
  "no-return": { wrong: "The even case runs on into the odd one.", line: 26, becomes: [] },
  "lines-swapped": {
    wrong: "One is added before the multiplication.",
    line: 28,
    becomes: "        add n n #1",
    also: { 29: "        mul n n #3" },
  },
  "adds-two": { wrong: "The odd case adds 2.", line: 29, becomes: "        add n n #2" },
  "adds-two+prints-number": {
    wrong: "The odd case adds 2. The number is printed in place of the count.",
    line: 29,
    becomes: "        add n n #2",
    also: { 16: "        trap print n" },
    pair: true,
  },
  "start-address+no-return": {
    wrong: "The address of start is loaded in place of its value. The even case runs on into the odd one.",
    line: 6,
    becomes: "        ld n #start",
    also: { 26: [] },
    pair: true,
  },
};
