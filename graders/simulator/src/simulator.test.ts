import { join } from "node:path";
import { loadAssignment } from "@asmgrade/course/assignment";
import { seededRandom } from "@asmgrade/harness/random";
import { configure, findMachine, MACHINES } from "@asmgrade/machines";
import { expect, test } from "vitest";
import { ROOT } from "../../../tests/support/cli.ts";
import { contractOf } from "./contract.ts";
import { findDivergence } from "./divergence.ts";
import { programGenerators } from "./generators/index.ts";
import { cellsOf, stateLine } from "./state.ts";

const shipped = loadAssignment(join(ROOT, "assignments/assignment12"));

async function generated(machineName, feature, using, changes = {}) {
  const machine = configure(findMachine(machineName));
  const assignment = { ...shipped, definition: { ...shipped.definition, groups: [], ...changes } };
  const generators = await programGenerators(assignment, contractOf(assignment, machine));
  return generators.get(feature)(seededRandom(1, feature), { using }, [])[0].load();
}

const { instructions } = configure(findMachine("cr16"));

test.each([...new Set(instructions.map(({ group }) => group))])(
  "a program for %s runs all of it, and only moves besides",
  async (feature) => {
    const { steps } = (await generated("cr16", feature, ["moves"])).expected;
    const forms = instructions.filter(({ group }) => group === feature || group === "moves");
    expect(steps.length).toBeGreaterThanOrEqual(150);
    expect(new Set(steps.map(({ instruction }) => instruction.split(" ")[0]))).toEqual(
      new Set(forms.map(({ mnemonic }) => mnemonic)),
    );
  },
);

test.each(MACHINES)("programs can be generated for $name", async ({ name }) => {
  const machine = configure(findMachine(name));
  const features = [...new Set(machine.instructions.map(({ group }) => group))];
  const { expected } = await generated(name, features[0], features, { addressLimit: 4096 });
  expect(expected.steps.length).toBeGreaterThan(100);
});

const cells = cellsOf(configure(findMachine("cr16")));
const { expected } = await generated("cr16", "arithmetic", ["moves"]);
const lines = expected.steps.map(({ after }) => stateLine(cells, after));
const divergence = (changed) => findDivergence(cells, expected, changed.join("\n"));

test("order, case, spacing and padding are not meaning", () => {
  const loose = lines.map(
    (line) =>
      `${line
        .toLowerCase()
        .split(" ")
        .reverse()
        .join(",\t")
        .replace(/=0*(?=\w)/g, " = ")}\r\n`,
  );
  expect(divergence(loose)).toBeUndefined();
});

test.each([
  ["state", 7, lines.with(7, lines[7].replace(/N=./, "N=2"))],
  ["unreadable", 3, lines.with(3, `${lines[3]} R1=0`)],
  ["unreadable", 0, ["Loading...", ...lines]],
  ["stops-early", 299, lines.slice(0, -1)],
  ["runs-on", 300, [...lines, lines[0]]],
])("a divergence of kind %s is found at step %i", (kind, step, changed) => {
  expect(divergence(changed)).toMatchObject({ kind, step });
});

test.for([
  ["s2", "traps"],
  ["sicxe", "system"],
])("%s %s is refused, as a program of helpers alone would test nothing", async ([machine, feature]) => {
  await expect(generated(machine, feature, ["memory"])).rejects.toThrow("no program can be generated");
});
