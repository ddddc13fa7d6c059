import { readFileSync } from "node:fs";
import { join } from "node:path";
import { assemble } from "@asmgrade/assembler";
import { loadAssignment } from "@asmgrade/course/assignment";
import { seededRandom } from "@asmgrade/harness/random";
import { configure, findMachine } from "@asmgrade/machines";
import { expect, test } from "vitest";
import { ROOT } from "../../../../../tests/support/cli.ts";
import { caseSupplier } from "../../cases.ts";
import { contractOf, requestFor } from "../../contract.ts";
import { programGenerators } from "../index.ts";
import { programFeatures } from "./index.ts";

const shipped = loadAssignment(join(ROOT, "assignments/assignment12"));

async function supplierFor(options = {}, changes = {}) {
  const machine = configure(findMachine("cr16"), options);
  const assignment = { ...shipped, definition: { ...shipped.definition, ...changes } };
  const [contract, features] = [contractOf(assignment, machine), programFeatures(machine)];
  const supplier = caseSupplier(assignment, contract, await programGenerators(assignment, contract));
  const cases = (feature, seed = 1) =>
    supplier.generators
      .get(feature)(seededRandom(seed, feature), {}, [])
      .map(({ load }) => load());
  return { machine, contract, features, supplier, cases };
}

/** Each instruction that ran, with the flags before it. */
function stepsOf(cases) {
  return cases.flatMap(({ expected: { start, steps } }) =>
    steps.map((step, index) => ({ ...step, flags: (steps[index - 1]?.after ?? start).slice(-5).join("") })),
  );
}

const FLAG_STATES = 20;

test.each([1, 2])("under seed %i, every instruction runs in every state of the flags", async (seed) => {
  const { machine, cases } = await supplierFor();
  const steps = stepsOf(["all-arithmetic", "all-branches", "all-jumps"].flatMap((feature) => cases(feature, seed)));
  const states = (mnemonic) =>
    new Set(steps.filter(({ instruction }) => instruction.startsWith(`${mnemonic} `)).map(({ flags }) => flags)).size;
  const short = machine.instructions.filter(({ mnemonic }) => states(mnemonic) < FLAG_STATES);
  expect(short.map(({ mnemonic }) => mnemonic)).toEqual([]);
});

test.each([
  {},
  { registers: "8", directives: "thin", "branch-base": "next" },
  { movi: "sign-extend", "zero-flag": "arithmetic", lshi: "twos-complement" },
])("with the options %o, each program runs to its end, and only those of `stops` halt", async (options) => {
  const { machine, features, cases } = await supplierFor(options);
  const seeds = Number(process.env.SOURCE_SEEDS ?? 1);
  for (const { name, generate } of features) {
    for (let seed = 1; seed <= seeds; seed++) {
      const ends = generate(seededRandom(seed, name)).map(({ text }) => assemble(text, machine.dialect).end & 0xffff);
      for (const [index, { expected, limit }] of cases(name, seed).entries()) {
        const { address, after } = expected.steps.at(-1);
        expect([name, expected.halts, after[0]]).toEqual([
          name,
          name === "stops",
          name === "stops" ? address : ends[index],
        ]);
        expect(limit > expected.steps.length).toBe(name === "stops");
      }
    }
  }
});

test("a branch goes every distance", async () => {
  const { cases } = await supplierFor();
  const distances = stepsOf(cases("all-branches").slice(1)).map(({ address, after }) => (after[0] - address) & 0xff);
  expect(new Set(distances).size).toBe(255);
});

test("the programs are refused where the simulator is not told the start", async () => {
  const { cases } = await supplierFor({}, { arguments: ["{image}", "{steps}"] });
  expect(() => cases("stops")).toThrow("needs `{start}` in `arguments`");
});

test("a test may spell the start, name the file and give the image as it is written", async () => {
  const { contract, supplier } = await supplierFor();
  const source = "private/tests/records.mcs";
  const own = (keys) => supplier.own({ source, start: 0x7ffa, steps: 2, ...keys }, {}, ["groups", 0, "tests", 0]);
  const written = readFileSync(join(shipped.folder, source));
  const request = requestFor(contract, own({ verbatim: true, startText: "7fFa", file: "a.hex" }), 2);
  expect(request).toEqual({ args: ["a.hex", "7fFa", "2"], files: { "a.hex": written } });
  expect(requestFor(contract, own({}), 2).args).toEqual(["program.mcs", "7FFA", "2"]);
  expect(Buffer.from(own({}).image)).not.toEqual(written);
  expect(() => own({ startText: "7ffb" })).toThrow("but the program starts at 7FFA");
});

test("the manual lists each kind, and counts its programs", async () => {
  const rows = readFileSync(join(ROOT, "docs/graders/simulator.md"), "utf8").replace(/ +/g, " ");
  for (const { name, summary, generate } of (await supplierFor()).features) {
    expect(rows).toContain(`| \`${name}\` | ${summary} | ${generate(seededRandom(1, name)).length} |`);
  }
});
