import { loadAssignment } from "@asmgrade/course/assignment";
import { contentsOf } from "@asmgrade/harness";
import { scratch } from "../../../../tests/support/scratch.ts";
import { prepare } from "../index.ts";

/** A grader for one group of `tests`, worth 10 points. JSON is YAML, so the definition is written as an object. */
export async function graderFor(tests, { files = {}, seed = 1, publicOnly = false, repair = false, ...keys } = {}) {
  const named = [tests].flat().map((test, index) => ({ name: `test ${index + 1}`, ...test }));
  const definition = {
    version: 1,
    title: "Test",
    grader: "program",
    machine: "cr16",
    groups: [{ name: "all", points: 10, tests: named }],
    ...keys,
  };
  const folder = scratch({ ...files, "assignment.yaml": JSON.stringify(definition, null, 1) });
  return prepare(loadAssignment(folder), { seed, publicOnly, repair });
}

export async function graded(source, tests, keys) {
  return (await graderFor(tests, keys)).grade(contentsOf({ "answer.asm": source }));
}

/** "passed", or the reason why the one test did not. */
export async function verdict(source, test, keys) {
  const [result] = (await graded(source, test, keys)).tests;
  return result.detail?.reason ?? result.status;
}
