import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { SCHEMAS } from "../packages/course/src/assignment/index.ts";
import { MACHINES } from "../packages/machines/src/index.ts";
import { ROOT } from "./support/cli.ts";
import { created, expectSound } from "./support/new-assignment.ts";

describe.each(Object.keys(SCHEMAS))("a new %s assignment", (grader) => {
  test.each(MACHINES.map(({ name }) => name))("for %s is sound", (machine) => {
    expectSound(created(grader, machine).folder);
  });

  test("for an extended machine takes a copy of its module", () => {
    const { folder } = created(grader, join(ROOT, "docs/examples/s2-max/machine.mjs"));
    expect(readFileSync(join(folder, "assignment.yaml"), "utf8")).toContain("machine: ./machine/machine.mjs");
    expectSound(folder);
  });
});
