export const set = "held-out";

export const slips = {
  "first-pair-skipped": { wrong: "The recursion stops before pair 0.", line: 19, becomes: "        jmp gt pair" },
  "count-not-kept": {
    wrong: "The pair's count is neither saved nor restored around the call.",
    line: 33,
    becomes: [],
    also: { 35: [] },
  },
  "frame-not-released": { wrong: "The stack pointer is not moved back before the return.", line: 37, becomes: [] },
  "common-bits-not-counted": {
    wrong: "The common bits are subtracted as a number, without being counted.",
    line: 28,
    becomes: [],
  },
  "link-from-wrong-slot": {
    wrong: "The return address is fetched from the count's slot.",
    line: 36,
    becomes: "        ld link @1 sp",
  },
  "no-stop": { wrong: "The main program runs on into the subroutine.", line: 16, becomes: [] },
  "first-pair-skipped+common-bits-not-counted": {
    wrong: "The recursion stops before pair 0. The common bits are subtracted as a number, without being counted.",
    line: 19,
    becomes: "        jmp gt pair",
    also: { 28: [] },
    pair: true,
  },
};
