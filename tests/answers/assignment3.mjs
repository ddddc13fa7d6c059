import { editable } from "./edit.mjs";

const DATA = "L1: .word 1 | L2: .word 2 | L3: .word 3";
const largest = editable(`${DATA} | L4: .word 0
  ENTER: movi L1, r1 | load r2, r1
  movi L2, r3 | load r4, r3 | cmp r2, r4 | bhs THIRD | mov r3, r1 | mov r4, r2
  THIRD: movi L3, r3 | load r4, r3 | cmp r2, r4 | bhs STORE | mov r3, r1
  STORE: movi L4, r5 | stor r1, r5 | .end`);
const dataLast = (stop) => largest(`${DATA} | L4: .word 0 | `, "", ".end", `${stop} | L4: .word 0 | ${DATA} | .end`);
const thirdMasked = (mask) =>
  largest("cmp r2, r4 | bhs STORE", `.move_word ${mask}, r6 | and r6, r2 | and r6, r4 | cmp r2, r4 | bhs STORE`);

export const right = {
  "has its data last, after a branch to itself": dataLast("DONE: buc DONE"),
  "jumps to itself through a register": largest(".end", "movi DONE, r6 | DONE: juc r6"),
  "branches over its data to .end": largest("L4: .word 0 | ", "", ".end", "buc OUT | L4: .word 0 | OUT: .end"),
  "has no .end": largest(" | .end", ""),
  "prefers the later of equals": largest("bhs THIRD", "bhi THIRD", "bhs STORE", "bhi STORE"),
};

export const wrong = {
  Stopping: {
    "stops at a word 0000": largest(".end", ".word 0 | .end"),
    "runs into a variable that is 0": largest(".end", "SPARE: .word 0 | MORE: .word 7 | .end"),
    "runs through a variable to .end": largest(".end", "SPARE: .word 0xD000 | .end"),
    "stops at 0000 when the largest is 0": largest(".end", "cmpi 0, r2 | bne OUT | .word 0 | OUT: .end"),
  },
  "Random values": {
    "ignores bit 6 of the third word": thirdMasked(0xffbf),
    "ignores bit 11 of the third word": thirdMasked(0xf7ff),
  },
};
