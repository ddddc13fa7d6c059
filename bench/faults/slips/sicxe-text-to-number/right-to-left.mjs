export const set = "held-out";

export const slips = {
  "immediate-mark-missing": {
    wrong: "The code of 0 is written without #, so a word of memory is subtracted.",
    line: 17,
    becomes: "         SUB     48",
  },
  "move-reversed": {
    wrong: "RMO copies in the wrong direction, so the index never goes down.",
    line: 12,
    becomes: "         RMO     X,A",
  },
  "place-starts-at-ten": {
    wrong: "The place value starts at 10.",
    line: 6,
    becomes: "         LDT     #10             T = place value",
  },
  "subtraction-reversed": {
    wrong: "The operands of SUBR are the wrong way round.",
    line: 25,
    becomes: "         SUBR    A,S",
  },
  "scan-not-indexed": {
    wrong: "The search for the end reads the first character every time.",
    line: 33,
    becomes: "SCAN     LDCH    TEXT",
  },
  "jump-for-call": {
    wrong: "The subroutine is reached with J, so it has no return address.",
    line: 4,
    becomes: "MAIN     J       LENGTH",
  },
  "immediate-mark-missing+subtraction-reversed": {
    wrong:
      "The code of 0 is written without #, so a word of memory is subtracted. The operands of SUBR are the wrong way round.",
    line: 17,
    becomes: "         SUB     48",
    also: { 25: "         SUBR    A,S" },
    pair: true,
  },
};
