import { expect, test } from "vitest";
import { HINT_LEVELS, studentView } from "./index.ts";

const failure = (detail) => ({ name: "Six", group: "Twice", status: "failed", hidden: false, detail });

const result = (hints, rest = {}) => ({
  hints,
  tests: [
    failure({
      reason: "OUT is wrong. It came through PLACE.",
      summary: "OUT is wrong.",
      help: "KIND",
      lines: [41],
      inputs: [{ name: "IN", value: "INPUT" }],
      replay: "INPUT",
      trace: { cells: [{ value: "INPUT" }], steps: [], culprit: 41, ending: "It halted at PLACE." },
    }),
  ],
  diagnoses: [
    {
      id: "KIND",
      message: "KIND",
      summary: "KIND",
      hint: "KIND",
      explains: ["Six"],
      example: { input: "INPUT", outcome: "KIND" },
      lines: [41],
      repairs: [{ kind: "KIND", summary: "KIND", message: "KIND", lines: [41], edits: [{ line: 41, after: "EDIT" }] }],
    },
  ],
  notices: [],
  sources: [
    {
      lines: [{ tokens: [], unreached: true }],
      diagnostics: [{ code: "unwritten-read", line: 41, message: "KIND" }],
    },
  ],
  ...rest,
});

const SIGNS = { input: /INPUT/, line: /PLACE|41|unreached/, kind: /KIND/, edit: /EDIT/ };
const shownAt = (hints) =>
  Object.keys(SIGNS).filter((level) => SIGNS[level].test(JSON.stringify(studentView(result(hints)))));

test.each(HINT_LEVELS)("`%s` shows what the levels up to it do, and no more", (hints) => {
  expect(shownAt(hints)).toEqual(HINT_LEVELS.slice(1, HINT_LEVELS.indexOf(hints) + 1));
  expect(studentView(studentView(result(hints)))).toEqual(studentView(result(hints)));
});

test("the default is the kind", () => {
  expect(shownAt(undefined)).toEqual(["input", "line", "kind"]);
});

test("`input` keeps what was wrong, and never a reason that speaks of lines", () => {
  const tests = [...result().tests, failure({ reason: "Line 3 loops.", lines: [3] }), failure({ reason: "Too slow." })];
  expect(studentView(result("input", { tests })).tests.map(({ detail }) => detail.reason)).toEqual([
    "OUT is wrong.",
    "The program does not do what this test asks.",
    "Too slow.",
  ]);
});

test("errors in the source, and why a test did not run, show at every level", () => {
  const tests = [
    failure({ reason: "On line 2: no such label.", help: "Define it.", lines: [2], sourceError: true }),
    { ...failure({ reason: "“Six” must pass first." }), status: "skipped" },
  ];
  const sources = [{ lines: [], diagnostics: [{ code: "undefined-symbol", line: 2 }] }];
  expect(studentView(result("nothing", { tests, sources }))).toMatchObject({ tests, sources, diagnoses: [] });
});

test("without their names, mistakes that read alike are one, and a symptom's line is not blamed", () => {
  const [named] = result().diagnoses;
  const diagnoses = [named, { ...named, id: "other" }, { ...named, symptom: true }, { id: "bare", explains: [] }];
  expect(studentView(result("line", { diagnoses })).diagnoses.map(({ message }) => message)).toEqual([
    "Look for a mistake on or beside line 41.",
    "Your program goes wrong on the input below.",
  ]);
});
