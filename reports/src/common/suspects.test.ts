import { describe, expect, test } from "vitest";
import { renderClassPage, renderStudentPage } from "../html/index.ts";
import { renderAnnotations } from "../platforms/index.ts";
import { renderCheck, renderSummary } from "../terminal/index.ts";
import { ASSIGNMENT, classOf, EARLY_STORE, failing, forStudent, REPAIRED } from "../testing/results.ts";
import { suspectsOf } from "./suspects.ts";

const PLAIN = { colour: false };
const SYMPTOM = { ...EARLY_STORE, lines: [3, 4], symptom: true };
const having = (diagnosis, hints?) => ({ ...failing(), diagnoses: [diagnosis], hints });
const check = (...given) => renderCheck(forStudent(having(...given)), ASSIGNMENT, PLAIN);
const page = (...given) => renderStudentPage(forStudent(having(...given)), ASSIGNMENT);

function annotated(...given) {
  const commands = renderAnnotations(forStudent(having(...given))).matchAll(/^::(\w+) .*?line=(\d+)::/gm);
  return [...commands].map(([, level, line]) => `${level} ${line}`);
}

describe("suspectsOf", () => {
  const places = (diagnosis) => suspectsOf(diagnosis).map(({ heading, lines }) => `${heading} ${lines}`);

  test.each([
    ["repairs", REPAIRED, ["Where 3", "Or 5"]],
    ["lines alone", { ...EARLY_STORE, lines: [4, 2] }, ["Where 4", "Or 2"]],
    ["a cause that is mended elsewhere", { ...REPAIRED, lines: [2, 4] }, ["Where 2", "To mend it 3", "Or 5"]],
    ["a repair of two lines", { lines: [4, 3], repairs: [{ lines: [4, 3] }] }, ["Where 4,3"]],
    ["a symptom", SYMPTOM, ["Seen at 3,4"]],
    ["no place", { ...EARLY_STORE, lines: undefined }, []],
  ])("of %s", (_, diagnosis, expected) => {
    expect(places(diagnosis)).toEqual(expected);
  });
});

test("the terminal says a repair once, then the other places", () => {
  expect(check(REPAIRED).split("\n").slice(2, 7)).toEqual([
    "Fix this first: Another number on line 3 makes the tests pass.",
    "  Where: count.asm, line 3",
    "    3 | LOOP:   subi    1, r1",
    "  Or: count.asm, line 5. A new line above line 5 makes the tests pass.",
    "    5 |         buc     LOOP",
  ]);
});

test("the edit is a before and an after, for staff and for a student who may see it", () => {
  const edit = /3 - subi 1, r1\n {4}3 \+ subi 2, r1\n.*\n {4}above 5 \+ movi 0, r1\n/;
  expect(check(REPAIRED, "edit")).toMatch(edit);
  expect(renderSummary(classOf([having(REPAIRED, "nothing")]), PLAIN)).toMatch(edit);
  expect(page(REPAIRED, "edit")).toContain("+</th><td>subi 2, r1");
  expect(renderClassPage(classOf([having(REPAIRED, "nothing")]))).toContain("+</th><td>subi 2, r1");
});

test("only the likeliest line is an error, or red", () => {
  expect(annotated(REPAIRED)).toEqual(["error 3", "notice 5", "notice 4"]);
  expect(page(REPAIRED)).toMatch(/id="f0-3" class="likeliest".*id="f0-4">.*id="f0-5" class="possible"/s);
});

test("nothing blames the lines where a failure only shows", () => {
  expect(check(SYMPTOM)).toContain("Seen at: count.asm, lines 3–4");
  expect(check(SYMPTOM)).not.toContain("Where");
  expect(page(SYMPTOM)).not.toMatch(/Where:|class="likeliest"/);
  expect(annotated(SYMPTOM)).toEqual(["notice 3", "notice 4"]);
});

test("a class is grouped under sentences that are true of everyone in the group", () => {
  const own = (line) => ({ ...EARLY_STORE, message: `Line ${line} stores early.`, summary: "A store comes early." });
  const diagnoses = [
    own(4),
    { ...own(9), repairs: REPAIRED.repairs },
    REPAIRED,
    { ...EARLY_STORE, id: "shared", message: "One message." },
    { ...EARLY_STORE, id: "shared", message: "Another message." },
  ];
  const [, commonest] = renderSummary(classOf(diagnoses.map((one) => having(one))), PLAIN).split(
    "Commonest mistakes\n",
  );
  expect(commonest.split("\n")).toEqual([
    "  2 ×  A store comes early.",
    "  1 ×  One message.",
    "  1 ×  Another message.",
    "",
    "Commonest repairs",
    "  2 ×  A number is wrong.",
    "",
  ]);
});
