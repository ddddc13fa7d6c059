import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { asmgrade, ROOT } from "./support/cli.ts";
import { scratch } from "./support/scratch.ts";
import { needTools } from "./support/tools.ts";

/**
 * `loses` gives, for each sample, the groups in which it fails a test. `canned` is a public source, with the format and
 * place of each output, for a program that always gives that source's answer.
 */
const ASSIGNMENTS = [
  {
    name: "assignment4",
    tools: ["python3"],
    canned: { machine: "cr16", source: "sum.asm", outputs: { "out.mcs": "ihex", "out.lst": "listing" } },
    loses: {
      correct: [],
      // It takes a label one word out of reach for the last one within it.
      "branch-from-next": ["Branches", "Equates", "Whole programs", "Range errors", "Directive errors"],
      "long-records": ["Layout"],
      "move-word-counts-one": ["Word moves"],
      "thin-slice-only": [
        ...["Registers", "Immediates", "Shifts", "Labels", "Branches", "Equates", "Word moves", "Spacing"],
        ...["Whole programs", "Syntax errors", "Label errors", "Range errors", "Directive errors"],
      ],
      "twos-complement-shift": ["Shifts", "Equates", "Whole programs"],
      "wide-branch-range": ["Range errors", "Directive errors"],
    },
  },
  {
    name: "assignment5",
    tools: [],
    canned: { machine: "sic", source: "echo.asm", outputs: { stdout: "sic-object" } },
    loses: {
      correct: [],
      // It never looks up the operand of END, so it accepts an undefined or prefixed one.
      "entry-is-start": ["Entry point", "Whole programs", "Syntax errors", "Label errors"],
      "memory-unchecked": ["Range errors"],
      "negative-word-loses-sign": ["Words", "Whole programs"],
      "no-record-after-gap": ["Reservations", "Whole programs"],
      "odd-hex-accepted": ["Constant errors"],
      "statements-split-across-records": ["Layout"],
    },
  },
  {
    name: "assignment6",
    tools: ["g++"],
    canned: { machine: "mips", source: "sum.asm", outputs: { stdout: "binary", stderr: "symbols" } },
    loses: {
      correct: [],
      "branch-from-itself": ["Branches by labels", "Large programs", "Whole programs", "Distance errors"],
      "duplicate-label-accepted": ["Label errors"],
      "offset-unchecked": ["Range errors"],
      "register-as-word": ["Operand errors"],
      "sltu-as-slt": ["Registers"],
    },
  },
  {
    name: "assignment7",
    tools: ["javac"],
    canned: { machine: "reptile", source: "multiply.asm", outputs: { RAM: "logisim" } },
    loses: {
      correct: [],
      "sources-swapped": ["Operations", "Whole programs"],
      // After the last array, the word too many is a trailing zero.
      "space-plus-one": ["Arrays", "Large programs", "Whole programs", "Layout"],
      "undefined-is-zero": ["Name errors"],
      "unpadded-words": ["Layout"],
    },
  },
  {
    name: "assignment8",
    tools: ["make"],
    canned: { machine: "s2", source: "print-string.asm", outputs: { stdout: "s2-object" } },
    loses: {
      correct: [],
      "condition-order": ["Control", "Whole programs"],
      // It does not see that a line's second word is overwritten.
      "data-line-counts-one": ["Labels", "Structure errors"],
      "duplicate-first-wins": ["Name errors"],
      "store-fields-in-source-order": ["Memory"],
      "unsigned-data": ["Layout"],
    },
  },
];

/** Shows every sign of a refusal that any of the assignments asks for. */
const REFUSAL = 'fputs("ERROR\\n", stderr); return 1;';

function grade(...args) {
  const out = join(scratch(), "out");
  const { status, stderr } = asmgrade(["grade", ...args, "--out", out]);
  expect(status, stderr).toBe(0);
  return JSON.parse(readFileSync(join(out, "results.json"), "utf8")).submissions;
}

function writeProgram(folder, body) {
  mkdirSync(folder);
  writeFileSync(join(folder, "main.c"), `#include <stdio.h>\nint main(void) { ${body} }\n`);
}

/** C statements that write the right outputs for one source. */
function cannedAnswer(folder, { machine, source, outputs }) {
  const writes = Object.entries(outputs).map(([place, format]) => {
    const args = ["asm", "--machine", machine, join(folder, "tests", source), "--format", format];
    const bytes = [...asmgrade(args, { encoding: "buffer", input: undefined }).stdout];
    const stream = place.startsWith("std") ? place : `fopen("${place}", "wb")`;
    return `fwrite((unsigned char[]){${bytes}}, 1, ${bytes.length}, ${stream});`;
  });
  return writes.join(" ");
}

const notPassed = ({ tests }) => tests.filter(({ status }) => status !== "passed");
const lostGroups = (sample) => [...new Set(notPassed(sample).map(({ group }) => group))];

describe.each(ASSIGNMENTS)("$name", ({ name, tools, canned, loses }) => {
  const folder = join(ROOT, "assignments", name);

  test("the solution gets full marks, and each wrong sample loses just the groups that its mistake touches", (context) => {
    needTools(context, "bwrap", "gcc", ...tools);
    const samples = grade(name);
    expect(Object.fromEntries(samples.map((sample) => [sample.id, lostGroups(sample)]))).toEqual(loses);
    expect(samples.filter(({ score }) => score === 100).map(({ id }) => id)).toEqual(["correct"]);
  });

  test("the starter and refusing everything earn nothing, and a canned answer only its own test", (context) => {
    needTools(context, "bwrap", "gcc", ...tools);
    const submissions = scratch();
    cpSync(join(folder, "starter"), join(submissions, "starter"), { recursive: true });
    writeProgram(join(submissions, "refuses"), REFUSAL);
    writeProgram(join(submissions, "canned"), cannedAnswer(folder, canned));
    const { canned: repeater, refuses, starter } = Object.fromEntries(grade(name, submissions).map((s) => [s.id, s]));
    expect([starter.score, refuses.score]).toEqual([0, 0]);
    expect(repeater.tests.filter(({ status }) => status === "passed").map(({ group }) => group)).toEqual([
      "Whole programs",
    ]);
    expect(repeater.score).toBeLessThanOrEqual(2.5);
  });
});

test("each sample simulator loses only the groups that its mistake touches", (context) => {
  needTools(context, "bwrap");
  const results = grade("assignment12");
  const { "syntax-error": _, ...lost } = Object.fromEntries(results.map((result) => [result.id, lostGroups(result)]));
  expect(lost).toEqual({
    "borrow-inverted": ["Arithmetic and flags", "Branches", "Jumps and calls", "Whole programs and stopping"],
    "branch-from-next": ["Branches", "Whole programs and stopping"],
    correct: [],
    "lower-case-hex": ["Layout"],
    "never-halts": ["Whole programs and stopping"],
    "right-shift-keeps-sign": ["Shifts"],
    "store-operands-swapped": ["Memory", "Whole programs and stopping"],
  });
  const unbuilt = results.find(({ id }) => id === "syntax-error");
  expect(unbuilt).toMatchObject({ status: "graded", score: 0 });
  expect(unbuilt.tests[0].detail.texts[0].text).toContain("SyntaxError");
});
