import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { sourceFeatures } from "../graders/assembler/src/generators/index.ts";
import { SCHEMAS } from "../packages/course/src/assignment/index.ts";
import { configure, findMachine, MACHINES } from "../packages/machines/src/index.ts";
import { ROOT } from "./support/cli.ts";
import { created, expectSound } from "./support/new-assignment.ts";

describe.each(Object.keys(SCHEMAS))("a new %s assignment", (grader) => {
  test.each(MACHINES.map(({ name }) => name))("for %s is sound", async (machine) => {
    // With no generators, `verify` rightly asks the instructor for more sources than the one example.
    const lacksTests = grader === "assembler" && (await sourceFeatures(configure(findMachine(machine)))).length === 0;
    expectSound(created(grader, machine).folder, lacksTests ? ["mistakes"] : undefined);
  });

  test("for an extended machine takes a copy of its module", () => {
    const { folder } = created(grader, join(ROOT, "docs/examples/s2-max/machine.mjs"));
    expect(readFileSync(join(folder, "assignment.yaml"), "utf8")).toContain("machine: ./machine/machine.mjs");
    expectSound(folder);
  });
});
