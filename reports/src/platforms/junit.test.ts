import { SaxesParser } from "saxes";
import { expect, test } from "vitest";
import {
  ASSIGNMENT,
  classOf,
  failing,
  forStudent,
  graderError,
  HIDDEN_INPUT,
  missing,
  submission,
  testResult,
  withSuffix,
} from "../testing/results.ts";
import { renderClassJunit, renderJunit } from "./index.ts";

/** The attributes of each element, by its name. It throws unless the XML is well formed. */
function elements(xml) {
  const found = {};
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => {
    found[name] ??= [];
    found[name].push(attributes);
  });
  parser.write(xml).close();
  return found;
}

const junit = (result) => renderJunit(forStudent(result), ASSIGNMENT);

test("a submission has a case for each test, with the reason in both message and body", () => {
  const xml = junit(failing());
  const found = elements(xml);
  expect(found.testsuite).toMatchObject([{ tests: "6", failures: "3", skipped: "2", errors: "0" }]);
  expect(found.failure[0].message).toBe("LEFT holds 0x0001, but should hold 0x0000.");
  expect(found.property).toContainEqual({ name: "score", value: "9" });
  expect(xml).toContain("LEFT: expected 0x0000, actual 0x0001");
  expect(xml).not.toContain(HIDDEN_INPUT);
});

test("a grader error is an error with no score, and missing work a failure", () => {
  const found = elements(junit(graderError()));
  expect(found.error).toEqual([{ message: "The disk is full." }]);
  expect(found.property).toEqual([{ name: "status", value: "error" }]);
  expect(elements(junit(missing())).failure).toEqual([{ message: "count.pdf is a PDF." }]);
});

test("any text leaves the XML well formed", () => {
  const found = elements(renderClassJunit(withSuffix(classOf(), `<a b="c">&]]>\0\x1b\uffff\ud800`)));
  expect(found.testcase[0].name).toBe(`counts from one<a b="c">&]]>\\x00\\x1B\\uFFFF\\uD800`);
  expect(found.a).toBeUndefined();
});

test("tests of one name stay apart", () => {
  const tests = [testResult("twin", "passed"), testResult("twin", "failed")];
  const { testcase } = elements(junit(submission("one", { tests })));
  expect(testcase.map(({ name }) => name)).toEqual(["twin", "twin [duplicate 2]"]);
});

test("long detail is trimmed to GitLab's size", () => {
  const tests = [testResult("wordy", "failed", { detail: { reason: "x".repeat(32_000) } })];
  const xml = renderClassJunit(classOf(Array.from({ length: 1000 }, (_, index) => submission(`s${index}`, { tests }))));
  expect(Buffer.byteLength(xml)).toBeLessThan(30_000_000);
  expect(xml.match(/<failure /g)).toHaveLength(1000);
});

test("a huge class has one case for each submission", () => {
  const tests = Array.from({ length: 101 }, (_, index) => testResult(`t${index}`, index ? "passed" : "failed"));
  const xml = renderClassJunit(classOf(Array.from({ length: 1000 }, (_, index) => submission(`s${index}`, { tests }))));
  expect(elements(xml).testsuites).toMatchObject([{ tests: "1000", failures: "1000" }]);
});
