import { configure, findMachine } from "@asmgrade/machines";
import { expect, test } from "vitest";
import { checkingAgainst, miscounting, rewritingField } from "../mistakes/common/index.ts";
import { diagnosticianFor } from "./diagnose.ts";
import { RUN_BUDGET } from "./experiments.ts";
import { generatedTests } from "./testing/generated-tests.ts";

const FEATURES = ["words", "registers", "memory", "labels", "label-branches", "bad-ranges", "bad-labels"];
const { diagnostician, diagnosed } = await generatedTests("mips", ["binary", "symbols"], FEATURES);

const known = (wanted) => diagnostician.mistakes.find(({ id }) => id === wanted).variations[0];
const sltuAsSlt = rewritingField("fn", () => 0x2a, ["sltu"]);

test("a right assembler gets no diagnosis and is not run again", async () => {
  expect(await diagnosed([])).toMatchObject({ diagnoses: [], reruns: [] });
});

test("a known mistake explains all its failures, with a short example that was run", async () => {
  const { diagnoses, failures, reruns } = await diagnosed([known("branch-base")]);
  expect(diagnoses).toMatchObject([{ id: "branch-base", explains: failures }]);
  expect(diagnoses[0].example.input.trim().split("\n").length).toBeLessThanOrEqual(2);
  expect(reruns.map(({ source }) => source)).toEqual([diagnoses[0].example.input]);
});

test("three mistakes at once are told apart, one of them outside the catalogue", async () => {
  const { ids, diagnoses } = await diagnosed([known("branch-base"), known("duplicate-label"), sltuAsSlt]);
  expect(ids).toEqual(["branch-base", "duplicate-label", "wrong-field"]);
  expect(diagnoses.map(({ message }) => message)).toContain(
    "In every `sltu`, the field `fn` is 42 (0x2a) where it should be 43 (0x2b).",
  );
});

test("a wrong count for one kind of line is inferred", async () => {
  const [labelsOnly] = miscounting(({ head }, size) => (head === ".word" ? size + 4 : undefined));
  const { diagnoses } = await diagnosed([labelsOnly]);
  expect(diagnoses.map(({ message }) => message)).toEqual(["Every address after a `.word` is 4 too high."]);
});

test.each([
  ["wide", 2 ** 32, "accepts a .word above 4294967295"],
  ["narrow", 2 ** 32 - 2, "refuses 4294967295"],
])("a limit that is one too %s is not called a missing check", async (_, max, phrase) => {
  const limit = checkingAgainst(({ range }) => (range.what === "a word" ? { max } : undefined));
  const { diagnoses } = await diagnosed([limit]);
  expect(diagnoses).toMatchObject([{ id: "limit-off-by-one", message: expect.stringContaining(phrase) }]);
});

test("one refused mnemonic is singled out by shrinking, within the budget", async () => {
  const { diagnoses, reruns } = await diagnosed([{ refuses: ({ head }) => head === "mflo" }]);
  expect(diagnoses).toMatchObject([{ message: expect.stringContaining("`mflo`") }]);
  expect(diagnoses[0].example.input).toMatch(/^\s*mflo \$\d+\n$/);
  expect(reruns.length).toBeLessThanOrEqual(Object.values(RUN_BUDGET).reduce((sum, runs) => sum + runs));
});

test("a fault with no pattern gets no diagnosis, only a shorter source", async () => {
  const erratic = rewritingField("d", (d, { word }) => d ^ (1 + (Math.imul(word, 2654435761) >>> 28)), ["sub"]);
  const { diagnoses, shorter } = await diagnosed([erratic]);
  expect(diagnoses).toEqual([]);
  expect([...shorter.values()]).toEqual([expect.stringMatching(/^\s*sub .*\n$/)]);
});

test("hidden sources are never shrunk, and a pattern drawn from them is hidden", async () => {
  const { diagnoses, reruns, shorter } = await diagnosed([known("branch-base"), sltuAsSlt], true);
  expect(Object.fromEntries(diagnoses.map(({ id, hidden }) => [id, hidden]))).toEqual({
    "branch-base": undefined,
    "wrong-field": true,
  });
  expect(diagnoses.filter(({ example }) => example)).toEqual([]);
  expect([...shorter, ...reruns.filter(({ isHidden }) => !isHidden)]).toEqual([]);
});

test("a known mistake that fits some failures by chance yields to a pattern that fits them all", async () => {
  const task = { machine: configure(findMachine("sic")), outputs: [{ format: "sic-object" }] };
  const sic = await diagnosticianFor(task);
  const fault = miscounting(({ head }, size) => (head === "BYTE" ? size + 1 : undefined)).slice(0, 1);
  const rerun = async (source) => sic.varied.run(source, fault);
  const observations = ["X'F1'", "X'F1F2F3'", "C'AB'"].map((constant) => {
    const source = `P START 0\n BYTE ${constant}\nL J L\n END\n`;
    const behaviour = sic.varied.run(source, fault);
    return { source, hidden: false, behaviour, failures: [constant], layoutFailures: [] };
  });
  const { diagnoses } = await sic.diagnose({ observations, rerun, show: async () => ({}) });
  expect(diagnoses.map(({ message }) => message)).toEqual(["Every address after a `BYTE` is 1 too high."]);
});

test("a mistake that is another setting of an option can be made on an instructor's variant", async () => {
  const machine = configure({ ...findMachine("cr16"), name: "course-cpu", family: "cr16" });
  const { varied } = await diagnosticianFor({ machine, outputs: [{ format: "ihex" }] });
  const [right, wrong] = [[], [{ options: { lshi: "twos-complement" } }]].map((made) =>
    varied.run("lshi -1, r1\n", made),
  );
  expect(wrong.outcome).toBe("accepted");
  expect(wrong.outputs).not.toEqual(right.outputs);
});
