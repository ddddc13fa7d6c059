import { expect, test } from "vitest";
import { on, ranOn } from "../testing/causes.ts";
import { recordRun } from "./record.ts";
import { sliceOf } from "./slice.ts";

function linesInSlice(text, setting) {
  const { program, rules, testCase, outcome } = ranOn(text, setting);
  return sliceOf(recordRun(program, rules, testCase, 100), outcome).map(({ line }) => line);
}

test("a wrong value depends on what it was made from, nearest first", () => {
  const text = "movi 1, r1 | movi 2, r2 | movi 3, r3 | mov r1, r4 | addi 1, r4";
  expect(linesInSlice(text, on("cr16", { expect: { registers: { r4: 9, r3: 3 } } }))).toEqual([5, 4, 1]);
});

test("and on a branch that skipped a write", () => {
  const text = "movi 1, r1 | movi 2, r2 | cmpi 2, r2 | beq OVER | movi 9, r1 | OVER: movi 3, r3";
  expect(linesInSlice(text, on("cr16", { expect: { registers: { r1: 9 } } }))).toEqual([1, 4, 3, 2]);
});

test("wrong output depends on nothing after its first wrong character", () => {
  const text = ".c | ld r1 #1 | ld r2 #2 | trap print r1 | trap print r2 | jmp always end | :end trap stop r0 | .e";
  expect(linesInSlice(text, on("s2", { expect: { output: "13" } }))).toEqual([5, 3]);
});
