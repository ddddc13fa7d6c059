import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { loadAssignment } from "../packages/course/src/assignment/index.ts";
import { samplesOf } from "../packages/course/src/samples/index.ts";
import { asmgrade, ROOT } from "./support/cli.ts";
import { scratch } from "./support/scratch.ts";
import { exported, selfCheck } from "./support/student-repository.ts";

const SHIPPED = join(ROOT, "assignments");

async function unpacked(sample) {
  const folder = scratch();
  for (const file of (await sample.open()).files) {
    mkdirSync(dirname(join(folder, file.path)), { recursive: true });
    writeFileSync(join(folder, file.path), await file.read());
  }
  return folder;
}

function marksIn(json) {
  const { status, score, maxScore, tests, diagnoses } = JSON.parse(json);
  const verdicts = tests.map(({ name, group, status, score, maxScore }) => [name, group, status, score, maxScore]);
  return { status, score, maxScore, verdicts, diagnoses: diagnoses.map(({ id }) => id) };
}

test.each(readdirSync(SHIPPED))(
  "%s, exported, gives each public test the verdict and points that the original does",
  async (name) => {
    const assignment = loadAssignment(join(SHIPPED, name));
    const repository = exported(name);
    const { submissions } = await samplesOf(assignment);
    // Native programs are slow to try, so one wrong sample, which passes most tests, stands for them all.
    const isQuick = ["program", "translation"].includes(assignment.definition.grader);
    const samples = isQuick ? submissions : submissions.filter(({ id }) => id !== "correct").slice(0, 1);
    const solution = join(assignment.folder, assignment.definition.solution);
    for (const work of [...(isQuick ? [solution] : []), ...(await Promise.all(samples.map(unpacked)))]) {
      const original = asmgrade(["check", name, work, "--json"]);
      const copy = selfCheck(repository, work, "--json");
      expect(marksIn(copy.stdout)).toEqual(marksIn(original.stdout));
      expect(copy.status).toBe(original.status);
    }
    const starter = marksIn(selfCheck(repository, "--json").stdout);
    if (!isQuick) return expect(starter).toMatchObject({ status: "graded", score: 0 });
    expect(starter).toEqual(marksIn(asmgrade(["check", name, join(assignment.folder, "starter"), "--json"]).stdout));
  },
);
