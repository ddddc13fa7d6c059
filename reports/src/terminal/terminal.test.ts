import { stripVTControlCharacters } from "node:util";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  ASSIGNMENT,
  classOf,
  failing,
  forStudent,
  graderError,
  HIDDEN_INPUT,
  perfect,
  submission,
  testResult,
  withSuffix,
} from "../testing/results.ts";
import { printable, renderCheck, renderDiagnostics, renderSummary } from "./index.ts";

const PLAIN = { colour: false };
const check = (result, style = PLAIN) => renderCheck(forStudent(result), ASSIGNMENT, style);

describe("printable", () => {
  test("shows escapes and direction marks, and keeps tabs, line feeds and joiners", () => {
    expect(printable("\x1b[2J\r\u202e\x9b\ud800")).toBe("\\x1B[2J\\x0D\\u202E\\x9B\\uD800");
    expect(printable("a\tb\nمی‌رود 😀")).toBe("a\tb\nمی‌رود 😀");
  });

  test("leaves no control character in any text", () => {
    const units = fc.array(fc.oneof(fc.nat(0xa0), fc.nat(0xffff)));
    fc.assert(fc.property(units, (codes) => !/[^\P{Cc}\t\n]/u.test(printable(String.fromCharCode(...codes)))));
  });
});

describe("renderDiagnostics", () => {
  const render = (line, word, rest = {}) => {
    const span = { line: 1, column: line.indexOf(word) + 1, length: word.length };
    return renderDiagnostics("a.asm", line, [{ severity: "error", message: "no good", ...span, ...rest }], PLAIN);
  };

  test("names the file of an error in an expansion, and each use that brought it in", () => {
    const expansion = { file: "b.asm", line: 4, column: 2, length: 1, expansion: { line: 9, column: 3, length: 1 } };
    expect(render("mvo", "mvo", { file: "c.asm", expansion }).trimEnd().split("\n")).toEqual([
      "c.asm:1:1: error: no good",
      "    note: brought in at b.asm:4:2",
      "    note: brought in at a.asm:9:3",
    ]);
  });

  test("underlines the span and adds the help", () => {
    expect(render("\tmvo r1", "mvo", { help: "did you mean `mov`?" }).split("\n")).toEqual([
      "a.asm:1:2: error: no good",
      "  1 |         mvo r1",
      "    |         ^^^",
      "    help: did you mean `mov`?",
      "",
    ]);
  });

  test.each([
    ["wide characters", "数字: bad", "bad", 6, 3],
    ["a wide span", "x 数字", "数字", 2, 4],
    ["a combining accent", "e\u0301: bad", "bad", 3, 3],
    ["a tab after wide characters", "数字\tbad", "bad", 8, 3],
    ["an emoji", "😀 bad", "bad", 3, 3],
    ["a control character", "\x1b bad", "bad", 5, 3],
  ])("lines up under %s", (_, line, word, offset, length) => {
    expect(render(line, word).split("\n")[2]).toBe(`    | ${" ".repeat(offset)}${"^".repeat(length)}`);
  });

  test("shows a window of a very long line", () => {
    const [, source, carets] = render(`${"a".repeat(9000)} bad ${"z".repeat(9000)}`, "bad").split("\n");
    expect(source).toMatch(/^ {2}1 \| …a{39} bad z{76}…$/);
    expect(carets.indexOf("^^^")).toBe(source.indexOf("bad"));
  });

  test("copes with a span past the end of its line, or of the file", () => {
    expect(render("mov", "mov", { column: 4, length: 0 })).toContain("    |    ^\n");
    expect(render("mov", "mov", { line: 2 })).toBe("a.asm:2:1: error: no good\n");
  });
});

describe("renderCheck", () => {
  test.each([
    [{ input: "top:\n  jr $31\n" }, "  Smallest input:\n    | top:\n    |   jr $31\n"],
    [{ input: "  jr $31\n" }, "  Smallest input: jr $31\n"],
    [{ input: "N = 3", asWritten: true }, "  Input: N = 3\n"],
  ])("shows the example %j as it is meant", (example, shown) => {
    const diagnoses = [{ id: "slip", message: "A slip.", explains: [], example }];
    expect(check({ ...failing(), diagnoses })).toContain(shown);
  });

  test("leads with the diagnosis and ends with the score", () => {
    const lines = check(failing()).trimEnd().split("\n");
    expect(lines[2]).toBe("Fix this first: The result is stored before the loop has finished.");
    expect(lines.at(-1)).toBe("Score: 9 / 60 (1 of 6 tests passed)");
  });

  test.each([
    "Input: N = 0x0002",
    "LEFT: expected 0x0000, actual 0x0001",
    "The wrong value was written in step 13, at line 4",
    "Replay: asmgrade run --machine cr16 count.asm --mem N=2",
    "    actual    0252  0000  0010  0101  0010\n                                      ^^^^\n",
    "- 0002 0251\n    + 0002 0252",
    "2 tests not run: It needs “counts from two” to pass first.",
    "1 hidden test: “a large count”",
    "No public test reached count.asm, line 5.",
  ])("says %j", (text) => {
    expect(check(failing())).toContain(text);
  });

  test("holds nothing that is for the instructor", () => {
    expect(check(failing())).not.toMatch(new RegExp(`${HIDDEN_INPUT}|second time`));
  });

  test("gives no score when the grader failed", () => {
    const text = check({ ...failing(), status: "error" });
    expect(text).toContain("not a zero");
    expect(text).not.toMatch(/\d \/ \d/);
  });

  test("never rounds up to full marks", () => {
    const tests = [testResult("nearly", "failed", { score: 9.999 })];
    expect(check(submission("nearly", { tests }))).not.toContain("10 / 10");
  });

  test("colour changes nothing but colour", () => {
    const coloured = check(failing(), { colour: true });
    expect(coloured).toContain("\x1b[31m");
    expect(stripVTControlCharacters(coloured)).toBe(check(failing()));
  });
});

describe("renderSummary", () => {
  test("lists the class, then what needs a person, then the mistakes", () => {
    const text = renderSummary(classOf(), PLAIN);
    expect(text).toMatch(/correct +60 \/ 60 +6\/6\n.*\ngrader-error +ERROR +The disk is full/);
    expect(text).toContain("4 submissions: 2 graded, 1 missing, 1 grader error. Mean 34.5, median 34.5");
    expect(text).toMatch(/Needs your attention\n {2}Grader error: grader-error.*Commonest mistakes\n {2}1 × {2}The/s);
  });

  test("stays short for a large class, and still names its last student's error", () => {
    const students = Array.from({ length: 3000 }, (_, index) => perfect(`s${index}`));
    const text = renderSummary(classOf([...students, graderError("last")]), PLAIN);
    expect(text.split("\n").length).toBeLessThan(60);
    expect(text).toContain("Grader error: last.");
  });

  test("copes with no submissions", () => {
    expect(renderSummary(classOf([]), PLAIN)).toBe("0 submissions: 0 graded.\n");
  });
});

test("no field carries an escape sequence to the terminal", () => {
  const text = check(withSuffix(failing(), "\x1b\u202e")) + renderSummary(withSuffix(classOf(), "\x1b\u202e"), PLAIN);
  expect(text).toContain("\\x1B\\u202E");
  expect(text).not.toMatch(/[^\P{Cc}\n]|\u202e/u);
});
