import { configure, findMachine } from "@asmgrade/machines";
import { expect, test } from "vitest";
import { isLoneLabel, readLine, respelled } from "./lines.ts";

const lineOn = (machine, text) => readLine(configure(findMachine(machine)).dialect, text);

test.each([
  ["mips", "a1: lw $1, -4($2) ; 5", "a1: lw $1, <-4>($2) ; 5"],
  ["sic", "A1 WORD -5 . 5", "A1 WORD <-5> . 5"],
  ["sic", " WORD 2*A1-30", " WORD <2>*A1-<30>"],
  ["s2", ":a1 10 200 ;; 5", ":a1 <10> <200> ;; 5"],
])("on %s, only the numbers of `%s` are respelled", (machine, text, wanted) => {
  expect(respelled(lineOn(machine, text), ["number"], (number) => `<${number}>`)).toBe(wanted);
});

test("a data word that is a name is no lone label", () => {
  expect([":top", "top"].map((text) => isLoneLabel(lineOn("s2", text)))).toEqual([true, false]);
});
