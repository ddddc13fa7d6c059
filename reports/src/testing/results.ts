// Results of every shape, for the renderers' tests.
import { studentView } from "@asmgrade/harness/result";

export const ASSIGNMENT = { title: "Count down to zero" };
export const HIDDEN_INPUT = "0xBEEF";

function line(address, words, label, mnemonic, operands, comment = "") {
  const tokens = [
    ["label", label],
    ["plain", "\t"],
    [mnemonic.startsWith(".") ? "directive" : "mnemonic", mnemonic],
    ["plain", "\t"],
    ...operands
      .split(/(, )/)
      .map((text) => [/^r\d/.test(text) ? "register" : /^\d/.test(text) ? "number" : "plain", text]),
    ["comment", comment && `\t; ${comment}`],
  ];
  return { address, words, tokens };
}

const SOURCE = {
  file: "count.asm",
  lines: [
    { tokens: [["comment", "; Counts down from N and stores what is left"]] },
    line("0000", ["D102"], "START:", "movi", "2, r1", "the counter"),
    line("0001", ["9101"], "LOOP:", "subi", "1, r1"),
    line("0002", ["4142"], "", "stor", "r1, r2", "too early"),
    { ...line("0003", ["CEFE"], "", "buc", "LOOP"), unreached: true },
    line("0004", ["0000"], "LEFT:", ".word", "0"),
  ],
  diagnostics: [
    {
      severity: "warning",
      line: 6,
      column: 1,
      length: 4,
      code: "unused-label",
      message: "`LEFT` is never used",
      help: "remove it",
    },
  ],
};

const TRACE = {
  totalSteps: 14,
  skippedSteps: 10,
  cells: [
    { name: "r1", kind: "register", value: "0x0000" },
    { name: "Z", kind: "flag", value: "0" },
    { name: "LEFT", kind: "memory", value: "0xFFFF" },
  ],
  steps: [
    { line: 2, address: "0000", instruction: "movi 2, r1", writes: [[0, "0x0002"]] },
    { line: 3, address: "0001", instruction: "subi 1, r1", writes: [[0, "0x0001"]], output: "tick" },
    { line: 4, address: "0002", instruction: "stor r1, r2", writes: [[2, "0x0001"]] },
    { address: "0009", instruction: "wait", writes: [] },
  ],
  culprit: 2,
  ending: "The program halted after 14 steps.",
};

export const RUN_DETAIL = {
  reason: "LEFT holds 0x0001, but should hold 0x0000.",
  help: "Follow the counter through one round.",
  file: "count.asm",
  lines: [4],
  inputs: [{ name: "N", value: "0x0002" }],
  comparisons: [
    { what: "LEFT", expected: "0x0000", actual: "0x0001", matches: false },
    { what: "r2", expected: "0x0004", actual: "0x0004", matches: true },
  ],
  replay: "asmgrade run --machine cr16 count.asm --mem N=2",
  trace: TRACE,
  behaviour: "one-left",
};

const WORDS_DETAIL = {
  reason: "1 statement was translated wrongly.",
  words: [
    {
      line: 3,
      source: "add r1, r2",
      address: "0002",
      expected: "0251",
      actual: "0252",
      fields: [
        { name: "op", expected: "0000", actual: "0000" },
        { name: "dest", expected: "0010", actual: "0010" },
        { name: "ext", expected: "0101", actual: "0101" },
        { name: "src", expected: "0001", actual: "0010" },
      ],
      note: "The source field holds the destination.",
    },
  ],
  texts: [{ title: "Test source", text: "\t.org 0\n\tadd r1, r2\n" }],
  diff: [
    { kind: "gap", text: "2 equal lines" },
    { kind: "same", text: "0001 0000" },
    { kind: "expected", text: "0002 0251" },
    { kind: "actual", text: "0002 0252" },
  ],
};

export const EARLY_STORE = {
  id: "early-store",
  message: "The result is stored before the loop has finished.",
  hint: "What must be true when the store runs?",
  explains: ["counts from two"],
  example: { input: "N = 2", outcome: "LEFT ends as 1.", replay: "asmgrade run count.asm --mem N=2" },
  file: "count.asm",
  lines: [4],
};

const REPAIRS = [
  {
    kind: "constant",
    summary: "A number is wrong.",
    message: "Another number on line 3 makes the tests pass.",
    lines: [3],
    edits: [{ line: 3, before: "subi 1, r1", after: "subi 2, r1" }],
  },
  {
    kind: "missing-line",
    summary: "A line is missing.",
    message: "A new line above line 5 makes the tests pass.",
    lines: [5],
    edits: [{ line: 5, after: "movi 0, r1" }],
  },
];

export const REPAIRED = {
  id: "repair-constant",
  message: REPAIRS[0].message,
  explains: ["counts from two"],
  file: "count.asm",
  lines: [3, 5],
  repairs: REPAIRS,
};

export function testResult(name, status, rest = {}) {
  return { name, group: "Loops", status, score: status === "passed" ? 10 : 0, maxScore: 10, hidden: false, ...rest };
}

export function submission(id, rest = {}) {
  const tests = rest.tests ?? [testResult("counts from two", "passed")];
  const total = (key) => tests.reduce((points, test) => points + test[key], 0);
  const marks = { score: total("score"), maxScore: total("maxScore") };
  return { id, status: "graded", ...marks, report: `students/${id}.html`, tests, diagnoses: [], notices: [], ...rest };
}

export function failing(id = "early-store") {
  const waiting = { detail: { reason: "It needs “counts from two” to pass first." } };
  const secret = { reason: "LEFT is wrong for a large count.", inputs: [{ name: "N", value: HIDDEN_INPUT }] };
  return submission(id, {
    tests: [
      testResult("counts from one", "passed"),
      testResult("counts from two", "failed", { detail: RUN_DETAIL }),
      testResult("counts from three", "skipped", waiting),
      testResult("counts from four", "skipped", waiting),
      testResult("encodes add", "failed", { group: "Encoding", detail: WORDS_DETAIL }),
      testResult("a large count", "failed", { hidden: true, detail: secret }),
    ],
    score: 9,
    diagnoses: [EARLY_STORE],
    notices: [{ message: "Two sources were handed in, and count.asm was graded.", needsReview: true }],
    adjustments: [{ kind: "late", from: 10, to: 9, comment: "One day late.", reason: "second time this term" }],
    sources: [SOURCE],
  });
}

export function graderError(id = "grader-error") {
  const notices = [{ message: "The disk is full." }];
  return submission(id, { status: "error", score: null, maxScore: 60, tests: [], notices });
}

export function missing(id = "only-a-pdf") {
  return submission(id, { status: "missing", maxScore: 60, tests: [], notices: [{ message: "count.pdf is a PDF." }] });
}

export function perfect(id = "correct") {
  const tests = failing().tests.map(({ name, group, hidden }) => testResult(name, "passed", { group, hidden }));
  return submission(id, { tests });
}

export function classOf(submissions = [perfect(), failing(), graderError(), missing()]) {
  return { version: 1, assignment: "countdown", title: ASSIGNMENT.title, seed: 1, submissions };
}

export function forStudent(result = failing()) {
  return studentView(result);
}

const FIXED_VOCABULARY = new Set(["status", "kind", "severity"]);

/** A copy with `suffix` after every piece of free text. */
export function withSuffix(value, suffix, key = "") {
  if (typeof value === "string") return FIXED_VOCABULARY.has(key) ? value : value + suffix;
  if (key === "tokens") return value.map(([kind, text]) => [kind, text + suffix]);
  if (Array.isArray(value)) return value.map((item) => withSuffix(item, suffix));
  if (value === null || typeof value !== "object") return value;
  return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, withSuffix(item, suffix, name)]));
}
