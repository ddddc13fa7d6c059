import { spawnSync } from "node:child_process";
import { cpSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { validateWorkflow } from "@action-validator/core";
import { expect, test } from "vitest";
import { YamlFile } from "../packages/course/src/yaml/index.ts";
import { asmgrade, ROOT } from "./support/cli.ts";
import { scratch } from "./support/scratch.ts";
import { needTools } from "./support/tools.ts";

const WORKFLOW = ".github/workflows/check.yml";
const CASES = [
  ["assignment3", "private/solution.asm", "largest.asm", 0],
  ["assignment3", "samples/signed-comparison.asm", "largest.asm", 1],
  ["assignment12", "private/solution", ".", 0],
  ["assignment12", "starter", ".", 1],
];

const bash = (script, cwd, env) =>
  spawnSync("bash", ["-ec", script], { cwd, encoding: "utf8", env: { ...process.env, GITHUB_ACTIONS: "", ...env } });

/** What a runner checks out, after a student whose own Git settings ignore `dist` has pushed this work. */
function pushed(context, name, work, to) {
  needTools(context, "git", "bash");
  const folder = scratch({ ignored: "dist\n*.js\n" });
  asmgrade(["export", "student", name, "-o", join(folder, "theirs")]);
  cpSync(join(ROOT, "assignments", name, work), join(folder, "theirs", to), { recursive: true });
  const git = "git -c user.name=test -c user.email=test@example.com -c core.excludesFile=../ignored";
  const push = `${git} init -q && ${git} add -A && ${git} commit -qm work && git clone -q . ../checkout`;
  expect(bash(push, join(folder, "theirs")).status).toBe(0);
  return join(folder, "checkout");
}

test("the GitHub workflow fits the published schema", () => {
  const out = scratch();
  asmgrade(["export", "student", "assignment3", "-o", out]);
  const text = readFileSync(join(out, WORKFLOW), "utf8");
  expect(validateWorkflow(text).errors).toEqual([]);
  // Earlier versions run on Node 20, of which GitHub warns on every job.
  expect(text.match(/[\w-]+@v\d+/g)).toEqual(["checkout@v5", "setup-node@v5", "upload-artifact@v6"]);
  expect(validateWorkflow(text.replace("runs-on", "run-on")).errors).not.toEqual([]);
});

test.for(CASES)("GitHub's steps on %s with %s", ([name, work, to, status], context) => {
  const checkout = pushed(context, name, work, to);
  const { steps } = new YamlFile(join(checkout, WORKFLOW)).data.jobs.check;
  const summary = join(scratch(), "summary.md");
  const env = { GITHUB_ACTIONS: "true", GITHUB_WORKSPACE: checkout, GITHUB_STEP_SUMMARY: summary };
  const ran = bash(steps.flatMap(({ run }) => run ?? []).join("\n"), checkout, env);
  expect(ran.status).toBe(status);
  expect(/^::error /m.test(ran.stdout)).toBe(status !== 0);
  if (status !== 0 && to !== ".") expect(ran.stdout).toMatch(/^::error .*,file=largest.asm,line=\d+/m);
  expect(readFileSync(summary, "utf8")).toMatch(/\d+ (\/|of) \d+/);
  expect(readFileSync(join(checkout, steps.at(-1).with.path), "utf8")).toContain("<html");
});

test.for(CASES)("GitLab's script on %s with %s", ([name, work, to, status], context) => {
  const checkout = pushed(context, name, work, to);
  const { script, artifacts } = new YamlFile(join(checkout, ".gitlab-ci.yml")).data.check;
  expect(bash(script.join("\n"), checkout).status).toBe(status);
  expect(existsSync(join(checkout, artifacts.paths[0]))).toBe(true);
  expect(readFileSync(join(checkout, artifacts.reports.junit), "utf8").includes("<failure")).toBe(status !== 0);
  expect(bash("git status --porcelain", checkout).stdout).toBe("");
});
