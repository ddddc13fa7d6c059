import { expect, test } from "vitest";
import {
  ASSIGNMENT,
  failing,
  forStudent,
  graderError,
  perfect,
  RUN_DETAIL,
  submission,
  testResult,
  withSuffix,
} from "../testing/results.ts";
import { guardLog, renderAnnotations, renderStepSummary } from "./index.ts";

const commands = (result, pathOf?) => renderAnnotations(forStudent(result), pathOf).split("\n").slice(0, -1);
const summary = (result) => renderStepSummary(forStudent(result), ASSIGNMENT);

test("annotations mark the failing lines, the diagnosis first", () => {
  const lines = commands(failing(), (file) => `lab/${file}`);
  expect(lines[0]).toMatch(/^::error title=Likely mistake,file=lab\/count.asm,line=4::The result .*%0ASmallest input/);
  expect(lines[1]).toMatch(/^::error title=counts from two,file=lab\/count.asm::LEFT holds/);
  expect(lines.at(-1)).toMatch(/^::warning .*,line=6,col=1,endColumn=4::`LEFT` is never used%0Aremove it$/);
  expect(commands(perfect())).toEqual([]);
});

test("a student's text stays inside its annotation", () => {
  const lines = commands(withSuffix(failing(), "%0A,x=1\r\n::stop-commands::x"));
  expect(lines).toHaveLength(commands(failing()).length);
  for (const line of lines)
    expect(line).toMatch(/^::(error|warning|notice) ((title|file|line|col|endColumn)=[^:,]*,?)+::/);
  expect(lines[0]).toContain("finished.%250A,x=1\\x0D%0A::stop-commands::x");
});

test("annotations keep to GitHub's limits", () => {
  const detail = { ...RUN_DETAIL, reason: "x".repeat(9000) };
  const tests = Array.from({ length: 30 }, (_, index) => testResult(`t${index}`, "failed", { detail }));
  const lines = commands(submission("one", { tests }));
  expect(lines.map((line) => line.split(" ")[0])).toEqual([...Array(10).fill("::error"), "::notice"]);
  expect(lines[0].length).toBeLessThan(4096);
});

test("a grader error is loud and has no score", () => {
  expect(commands(graderError())[0]).toMatch(/^::error title=Grader error::/);
  expect(summary(graderError())).toMatch(/^## Count down to zero: not graded\n/);
});

test("the log guard closes on a line of its own, with a new token each time", () => {
  expect(guardLog("::error::x")).toMatch(/^::stop-commands::([\da-f-]{36})\n::error::x\n::\1::\n$/);
  expect(guardLog("")).not.toBe(guardLog(""));
});

test("the summary keeps all of the student's text in one code block", () => {
  const [heading, tally, ...rest] = summary(withSuffix(failing(), "\n```\r# <img>")).split(/[\r\n]+/);
  expect([heading, tally]).toEqual(["## Count down to zero: 9 / 60", "1 of 6 tests passed."]);
  expect(rest.filter((line) => line && !line.startsWith("    "))).toEqual([]);
});

test("the summary stays within 1 MiB", () => {
  const notices = Array.from({ length: 100 }, () => ({ message: "語".repeat(10_000) }));
  expect(Buffer.byteLength(summary(submission("one", { notices })))).toBeLessThan(1 << 20);
});
