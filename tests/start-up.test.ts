import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { BIN, ROOT } from "./support/cli.ts";
import { scratch } from "./support/scratch.ts";

// It has a module, which code that runs from bytecode must be able to import.
const ASSIGNMENT = join(ROOT, "assignments/assignment3");
const RIGHT = /Score on the public tests: (\S+) \/ \1 /;
const built = (name) => readFileSync(join(dirname(BIN), name), "utf8");
const edit = (path, change) => writeFileSync(path, change(readFileSync(path, "latin1")), "latin1");

function copyOfCommand() {
  const folder = scratch();
  const [launcher, bundle, cache] = ["asmgrade.cjs", "command.cjs", "command.cache"].map((name) => {
    cpSync(join(dirname(BIN), name), join(folder, name));
    return join(folder, name);
  });
  const check = (...nodeFlags) => {
    const args = [...nodeFlags, launcher, "check", ASSIGNMENT, join(ASSIGNMENT, "private/solution.asm")];
    const env = { ...process.env, GITHUB_ACTIONS: "" };
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: "utf8", env });
    expect([status, stderr]).toEqual([0, ""]);
    return stdout;
  };
  return { launcher, bundle, cache, check, savedAt: () => statSync(cache, { throwIfNoEntry: false })?.mtimeMs };
}

test.for([
  ["missing", (path) => rmSync(path)],
  ["cut short", (path) => edit(path, (bytes) => bytes.slice(0, 5000))],
  ["damaged inside", (path) => edit(path, (bytes) => bytes.replace("public tests", "PUBLIC TESTS"))],
])("bytecode that is %s is saved anew, and then used", ([, damage]) => {
  const { cache, check, savedAt } = copyOfCommand();
  damage(cache);
  const damagedAt = savedAt();
  expect(check()).toMatch(RIGHT);
  const mendedAt = savedAt();
  expect(mendedAt).not.toBe(damagedAt);
  expect(check()).toMatch(RIGHT);
  expect(savedAt()).toBe(mendedAt);
});

test("the bytecode of another version of Node is not used", () => {
  const { check, savedAt } = copyOfCommand();
  const builtAt = savedAt();
  const otherVersion = 'data:text/javascript,Object.defineProperty(process, "version", { value: "v99.0.0" })';
  expect(check("--import", otherVersion)).toMatch(RIGHT);
  expect(savedAt()).not.toBe(builtAt);
});

test("the bytecode of another build of the same length is not used", () => {
  const { bundle, check } = copyOfCommand();
  edit(bundle, (code) => code.replaceAll("on the public tests", "ON THE PUBLIC TESTS"));
  expect(check()).toContain("Score ON THE PUBLIC TESTS");
});

test("a check passes when its bytecode cannot be saved", () => {
  const { cache, check } = copyOfCommand();
  // Unlike a read-only folder, this stops root too.
  rmSync(cache);
  mkdirSync(cache);
  expect(check()).toMatch(RIGHT);
});

test("the launcher says so when it is copied without its bundle", () => {
  const { launcher, bundle } = copyOfCommand();
  rmSync(bundle);
  const { status, stderr } = spawnSync(process.execPath, [launcher, "--help"], { encoding: "utf8" });
  expect([status, stderr]).toEqual([3, expect.stringMatching(/^asmgrade: .*command\.cjs is missing; keep it/)]);
});

test.for(["grade a class and write its reports", "from the cache", "as the autograder"])(
  "only the instructors' command holds %j",
  (phrase) =>
    expect(["command.cjs", "self-check.cjs"].filter((name) => built(name).includes(phrase))).toEqual(["command.cjs"]),
);

test.for(["command.cjs", "self-check.cjs"])("%s carries its libraries' licences", (name) => {
  expect(built(name)).toMatch(/^\/\/ Copyright .*Yehuda Katz/m);
});
