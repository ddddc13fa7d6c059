// Each test starts from a bare copy of the working tree, and needs the package registry or a cache of it.
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, test, vi } from "vitest";
import { ROOT } from "./support/cli.ts";
import { scratch } from "./support/scratch.ts";
import { findTool, needTools } from "./support/tools.ts";

// npm installs and builds the whole project, which on a busy host outlasts the usual guard against hangs.
vi.setConfig({ testTimeout: 1_200_000 });

const CONSUMER = `
import { assemble, grade, gradeClass, InputError, run, type RunResult, type SubmissionResult } from "asmgrade";

const source = "lis $3\\n.word 40\\nadd $3, $3, $1\\njr $31\\nCELL: .word 7\\n";
export async function main(): Promise<unknown[]> {
  const { symbols } = await assemble(source, { machine: "mips" });
  const ran: RunResult = await run(source, { machine: "mips", registers: { $1: 2 }, dump: { CELL: 1 } });
  const refused = await run("nonsense", { machine: "mips" }).catch((error) => error instanceof InputError);
  const sample = "node_modules/asmgrade/assignments/assignment3/samples/signed-comparison.asm";
  const result: SubmissionResult = await grade("assignment3", sample);
  // @ts-expect-error: were the types lost, this would be allowed
  result.tests[0]?.detail?.reasons;
  const { submissions } = await gradeClass("assignment3", undefined, { out: "marks", jobs: 1 });
  const right = submissions.find(({ id }) => id === "right-with-loop");
  return [symbols.CELL, ran.stop, ran.registers.$3, ran.memory.CELL, refused, result.diagnoses[0]?.id, right?.score];
}
main().then((values) => console.log(JSON.stringify(values)));
`;

/** Nothing of the package manager that runs these tests, and a `pnpm` that fails if anything counts on one. */
function plainEnvironment() {
  const bin = scratch();
  writeFileSync(join(bin, "pnpm"), "#!/bin/sh\nexit 127\n", { mode: 0o755 });
  const isOurs = ([name]) =>
    /^(npm_(?!config_(registry|cache|userconfig))|INIT_CWD|NODE_PATH|GITHUB_ACTIONS)/.test(name);
  const kept = Object.entries(process.env).filter((entry) => !isOurs(entry));
  return { ...Object.fromEntries(kept), PATH: bin + delimiter + process.env.PATH };
}

function succeed(cwd, command, args, env = plainEnvironment()) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, env, encoding: "utf8" });
  expect(status, `${command} ${args.join(" ")}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

function bareCopy() {
  const copy = join(scratch(), "asmgrade");
  const listed = execFileSync("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], { cwd: ROOT });
  const paths = String(listed).split("\0").filter(Boolean);
  for (const path of paths) if (existsSync(join(ROOT, path))) cpSync(join(ROOT, path), join(copy, path));
  return copy;
}

function expectToInstall(specifier) {
  const course = join(scratch(), "my course");
  mkdirSync(course);
  writeFileSync(join(course, "package.json"), "{}");
  succeed(course, "npm", ["install", "--no-audit", "--prefer-offline", specifier]);
  const asmgrade = (...args) => succeed(course, "npx", ["--no", "asmgrade", ...args]);

  asmgrade("grade", "assignment3");
  const { submissions } = JSON.parse(readFileSync(join(course, "reports/out/assignment3/results.json"), "utf8"));
  expect(submissions.find(({ id }) => id === "right-with-loop").score).toBe(100);
  const wrong = join(ROOT, "assignments/assignment3/samples/signed-comparison.asm");
  const check = spawnSync("npx", ["--no", "asmgrade", "check", "assignment3", wrong], {
    cwd: course,
    encoding: "utf8",
  });
  expect(check.stdout).toContain("npx asmgrade run");
  asmgrade("new", "lab 1", "--grader", "simulator", "--machine", "s2");
  asmgrade("verify", "lab 1", "--seeds", "1");
  asmgrade("export", "student", "lab 1");

  const installed = join(course, "node_modules/asmgrade");
  const listing = (root, folder) => readdirSync(join(root, folder), { recursive: true }).sort();
  expect(listing(installed, "assignments")).toEqual(listing(ROOT, "assignments"));
  for (const part of ["playground", "queue"]) {
    expect(listing(installed, `packages/${part}/dist`)).toEqual(listing(ROOT, `packages/${part}/dist`));
  }

  for (const ending of ["mts", "cts"]) writeFileSync(join(course, `use.${ending}`), CONSUMER);
  const tsc = [join(ROOT, "node_modules/typescript/bin/tsc"), "--strict", "--module", "node16", "--target", "es2022"];
  succeed(course, process.execPath, [...tsc, "use.mts", "use.cts"]);
  for (const file of ["use.mjs", "use.cjs"]) {
    expect(JSON.parse(succeed(course, process.execPath, [file]))).toEqual([
      16,
      "halt",
      42,
      [7],
      true,
      "signed-compare",
      100,
    ]);
  }
}

const tarballIn = (folder) =>
  join(
    folder,
    readdirSync(folder).find((name) => name.endsWith(".tgz")),
  );

test("npm installs it from Git", (context) => {
  needTools(context, "git", "npm");
  const copy = bareCopy();
  const author = ["-c", "user.name=test", "-c", "user.email=test@example.com"];
  for (const args of [["init"], ["add", "-A"], ["commit", "-m", "all"]]) succeed(copy, "git", [...author, ...args]);
  expectToInstall(`git+file://${copy}`);
});

test("npm packs it", (context) => {
  needTools(context, "git", "npm");
  const copy = bareCopy();
  expect(succeed(copy, "npm", ["pack"])).toMatch(/^asmgrade-[\d.]+\.tgz$/m);
  expectToInstall(tarballIn(copy));
});

test("pnpm packs it, and builds nothing on a plain install", (context) => {
  needTools(context, "git", "npm", "pnpm");
  const copy = bareCopy();
  succeed(copy, findTool("pnpm"), ["install", "--frozen-lockfile"], process.env);
  expect(existsSync(join(copy, "packages/cli/dist"))).toBe(false);
  succeed(copy, findTool("pnpm"), ["pack"], process.env);
  expectToInstall(tarballIn(copy));
});
