import { editable } from "./edit.mjs";

const WORDS = "0 0 0 0 0 0 0 0";
const distance = editable(`.c | ld r2 size
  :next sub r0 r1 r2 | jmp ge done | ld r4 @sent r1 | ld r5 @received r1 | xor r6 r4 r5
  :count popc r6 r6 | add r3 r3 r6
  :skip add r1 r1 #1 | jmp always next
  :done trap print r3 | trap stop r0
  .w | :size 3 | :sent ${WORDS} | :received ${WORDS} | .e`);
const wait = (rounds) => `ld r9 #${rounds} | :wait sub r9 r9 #1 | jmp gt wait`;
const slowIf = (test, rounds = 10) => distance(":count", `${test} | jmp neq count | ${wait(rounds)} | :count`);

export const right = {
  "skips equal words": distance(":count", "jmp eq skip | :count"),
  "takes exactly 200 steps": distance("ld r2 size", `${wait(61)} | ld r2 size`),
  "uses up its inputs": distance(":count", "st @sent r1 r6 | :count"),
  "is slow only for fewer than eight pairs": distance(
    "ld r2 size",
    `ld r2 size | sub r0 r2 #8 | jmp eq next | ${wait(500)}`,
  ),
};

export const wrong = {
  "The new instruction": {
    "runs popc for show": distance(
      ...["ld r2 size", "ld r2 size | popc r0 r0 | ld r11 m1 | ld r12 m2 | ld r13 m4 | ld r14 ones | ld r15 top"],
      "popc r6 r6",
      `shr r7 r6 | and r7 r7 r11 | sub r6 r6 r7 | shr r7 r6 | shr r7 r7 | and r7 r7 r12 | and r6 r6 r12 | add r6 r6 r7 | div r7 r6 #16 | add r6 r6 r7 | and r6 r6 r13 | mul r6 r6 r14 | div r6 r6 r15`,
      ...[":size", ":m1 1431655765 | :m2 858993459 | :m4 252645135 | :ones 16843009 | :top 16777216 | :size"],
    ),
    "takes 201 steps": distance("ld r2 size", `${wait(61)} | ld r2 size | ld r2 size`),
    "is slow on equal words": slowIf("or r0 r6 r6"),
    "is slow on a sent word 0": slowIf("or r0 r4 r4", 7),
    "is slow when only the top bit differs": slowIf("shl r8 r6"),
    "is slow on a received word 0": slowIf("or r0 r5 r5", 7),
  },
  Distance: {
    "ends at two words 0": distance(":count", "or r0 r4 r5 | jmp eq done | :count"),
    "ends at equal words after the second": distance(":count", "jmp neq count | sub r0 r1 #1 | jmp gt done | :count"),
    "skips words whose sum is 0": distance(":count", "add r0 r4 r5 | jmp eq skip | :count"),
  },
  Storage: { "declares three words of received": distance(`:received ${WORDS}`, ":received 0 0 0") },
};
