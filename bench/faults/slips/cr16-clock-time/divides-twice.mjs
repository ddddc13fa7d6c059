export const set = "held-out";

export const slips = {
  "quotient-not-cleared": {
    wrong: "The quotient is not cleared, so the second call starts from the first one's.",
    line: 26,
    becomes: [],
  },
  "stops-at-sixty": { wrong: "The loop also stops when exactly 60 is left.", line: 29, becomes: "        bhs BACK" },
  "minutes-not-passed": { wrong: "The whole minutes are not moved into the argument register.", line: 16, becomes: [] },
  "hex-sixty": { wrong: "The 60 that is subtracted is written as hex.", line: 30, becomes: "        subi 0x60, r1" },
  "call-reversed": {
    wrong: "The link and the target of the second call are the wrong way round.",
    line: 17,
    becomes: "        jal r12, r14",
  },
  "hours-from-remainder": { wrong: "The remainder is stored as the hours.", line: 21, becomes: "        stor r1, r8" },
  "stops-at-sixty+hours-from-remainder": {
    wrong: "The loop also stops when exactly 60 is left. The remainder is stored as the hours.",
    line: 29,
    becomes: "        bhs BACK",
    also: { 21: "        stor r1, r8" },
    pair: true,
  },
};
