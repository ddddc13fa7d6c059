import { spawnSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { sourceFeatures } from "../graders/assembler/src/generators/index.ts";
import { loadAssignment } from "../packages/course/src/assignment/index.ts";
import { configure, MACHINES } from "../packages/machines/src/index.ts";
import { asmgrade, ROOT } from "./support/cli.ts";
import { scratch } from "./support/scratch.ts";
import { exported, selfCheck } from "./support/student-repository.ts";

const SHIPPED = join(ROOT, "assignments");
const SEED = "918273645";
const read = (...path) => readFileSync(join(...path), "latin1");

function textsIn(folder) {
  const paths = existsSync(folder) ? readdirSync(folder, { recursive: true }) : [];
  return paths.filter((path) => statSync(join(folder, path)).isFile()).map((path) => [path, read(folder, path)]);
}

function copyOf(name, moreKeys = "") {
  const folder = join(scratch(), name);
  cpSync(join(SHIPPED, name), folder, { recursive: true });
  const text = readFileSync(join(folder, "assignment.yaml"), "utf8").replace(/^seed:.*\n/m, "");
  writeFileSync(join(folder, "assignment.yaml"), text + moreKeys);
  return folder;
}

test.each(readdirSync(SHIPPED))("%s is exported with no solution, hidden test, seed or extension", (name) => {
  const deadline = "deadline: { due: 2030-01-01, zone: UTC, extensions: { granted@example.edu: { days: 2 } } }";
  const folder = copyOf(name, `\nseed: ${SEED}\n${deadline}\n`);
  const { definition } = loadAssignment(folder);
  const repository = exported(folder);
  const files = textsIn(repository);
  const open = [...textsIn(join(folder, "starter")).map(([, text]) => text), read(folder, "README.md")];
  const privateTexts = textsIn(join(folder, "private"))
    .map(([, text]) => text.trim())
    .filter((text) => !open.some((given) => given.includes(text)));
  expect(privateTexts.length).toBeGreaterThan(0);
  for (const secret of [...privateTexts, SEED, "granted@example.edu"]) {
    expect(files.filter(([, text]) => text.includes(secret)).map(([path]) => path)).toEqual([]);
  }

  const [path, text] = files.find(([path]) => path.endsWith("assignment.yaml"));
  expect(text).not.toMatch(/\b(seed|solution|module|generate|random|sources|deadline):|private\//);
  const copy = loadAssignment(dirname(join(repository, path))).definition;
  const testsOf = ({ groups }) => groups.flatMap(({ hidden, tests = [] }) => tests.map((t) => ({ hidden, ...t })));
  for (const { name, hidden, weight: _, source = "withheld", ...rest } of testsOf(copy)) {
    if (hidden) expect([name, source, rest]).toEqual([expect.stringMatching(/^Hidden test/), "withheld", {}]);
  }
  const hiddenNames = testsOf(definition).flatMap((test) => (test.hidden ? test.name : []));
  expect(testsOf(copy).filter((test) => hiddenNames.includes(test.name))).toEqual([]);
});

test("the check that travels holds no generator of tests", async () => {
  const features = await Promise.all(MACHINES.map((machine) => sourceFeatures(configure(machine))));
  const summaries = features.flat().map(({ summary }) => summary);
  const found = (bundle) => summaries.filter((summary) => bundle.includes(summary));
  expect(found(read(ROOT, "packages/cli/dist/command.cjs")).length).toBeGreaterThan(50);
  const repository = exported("assignment12");
  expect(textsIn(repository).flatMap(([, text]) => found(text))).toEqual([]);

  const file = join(repository, ".selfcheck/assignments/assignment12/assignment.yaml");
  writeFileSync(file, `${read(file)}  - { name: More, points: 1, generate: [moves] }\n`);
  expect(selfCheck(repository).stderr).toContain("generates no tests");
});

test.each([
  ["assignment3", "."],
  ["assignment11", "."],
  ["assignment11", ".github"],
])("a replay command of %s works where it is printed, in %s", (name, below) => {
  const cwd = join(exported(name), below);
  const shell = (command) => spawnSync(command, { cwd, shell: true, encoding: "utf8" });
  const { tests } = JSON.parse(shell(`node ${below === "." ? "" : "../"}.selfcheck --json`).stdout);
  const { replay } = tests.find(({ detail }) => detail?.replay).detail;
  expect(shell(replay)).toMatchObject({ status: 0, stderr: expect.stringContaining("halted") });
});

test("the statement's own command and links work", () => {
  const repository = exported("assignment3");
  const statement = read(repository, "README.md");
  for (const [, link] of statement.matchAll(/\]\((?!http)(.*?)\)/g))
    expect(existsSync(join(repository, link))).toBe(true);
  cpSync(join(SHIPPED, "assignment3/private/solution.asm"), join(repository, "largest.asm"));
  const [command] = /node .selfcheck check .*/.exec(statement);
  expect(spawnSync(command, { cwd: repository, shell: true }).status).toBe(0);
});

test("work beside the untouched starter is what is checked", () => {
  const repository = exported("assignment3");
  cpSync(join(SHIPPED, "assignment3/private/solution.asm"), join(repository, "mine.asm"));
  expect(selfCheck(repository).status).toBe(0);
});

test("files that the statement links to travel, unless they are private", () => {
  const folder = copyOf("assignment3");
  writeFileSync(join(folder, "the flags.svg"), "<svg/>");
  writeFileSync(join(folder, "README.md"), "![](the%20flags.svg) [](private/solution.asm) [](./assignment.yaml)");
  const top = readdirSync(exported(folder)).filter((name) => !name.startsWith("."));
  expect(top.sort()).toEqual(["README.md", "largest.asm", "the flags.svg"]);
});

test("a machine module travels with its imports, but never with the tests' module", () => {
  const folder = copyOf("assignment11");
  cpSync(join(folder, "machine.mjs"), join(folder, "../shared.mjs"));
  writeFileSync(join(folder, "machine.mjs"), 'export { default } from "../shared.mjs";');
  expect(selfCheck(exported(folder), join(folder, "private/solution.asm")).status).toBe(0);
  writeFileSync(join(folder, "machine.mjs"), 'import "./private/tests.mjs"; export { default } from "../shared.mjs";');
  const refused = asmgrade(["export", "student", folder, "-o", scratch()]);
  expect([refused.status, refused.stderr]).toEqual([2, expect.stringContaining("imports `private/tests.mjs`")]);
});

test("a second export replaces its own files, and nobody else's", () => {
  const out = exported("assignment3", scratch({ "notes.txt": "mine" }));
  exported("assignment9", out);
  expect(readdirSync(out).filter((name) => /\.(asm|txt)$/.test(name))).toEqual(["notes.txt", "rot13.asm"]);

  writeFileSync(join(out, "README.md"), "edited");
  const before = textsIn(out);
  const refused = asmgrade(["export", "assignment3", "student", "-o", out]);
  expect([refused.status, refused.stderr]).toEqual([2, expect.stringContaining("did not write: `README.md`")]);
  expect(textsIn(out)).toEqual(before);
});

test("a mistyped kind gets a suggestion", () => {
  const { status, stderr } = asmgrade(["export", "studnet", "assignment3"]);
  expect([status, stderr]).toEqual([2, expect.stringContaining("did you mean `student`")]);
});
