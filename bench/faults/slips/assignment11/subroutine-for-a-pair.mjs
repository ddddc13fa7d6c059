export const set = "tuned-on";

export const slips = {
  "address-for-value": {
    wrong: "The address of size is loaded in place of its value.",
    line: 8,
    becomes: ":main   ld r20 #size",
  },
  "wrong-index": {
    wrong: "The second array is indexed by the size.",
    line: 14,
    becomes: "        ld r2 @received r20",
  },
  "sum-not-stored": { wrong: "The new sum is never stored.", line: 18, becomes: [] },
  "compare-reversed": {
    wrong: "The index and size are compared the wrong way round.",
    line: 20,
    becomes: "        sub r0 r20 r21",
  },
  "result-in-wrong-register": {
    wrong: "The subroutine leaves its result in r3.",
    line: 32,
    becomes: "        sub r3 r3 r4",
  },
  "no-stop": { wrong: "The main program runs on into the subroutine.", line: 25, becomes: [] },
  "wrong-index+no-stop": {
    wrong: "The second array is indexed by the size. The main program runs on into the subroutine.",
    line: 14,
    becomes: "        ld r2 @received r20",
    also: { 25: [] },
    pair: true,
  },
};
