import { spawn } from "node:child_process";
import { existsSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { describe, expect, onTestFinished, test } from "vitest";
import { prepareChecker } from "../packages/cli/src/checking/checker.ts";
import { snapshotOf } from "../packages/cli/src/checking/watch.ts";
import { asmgrade, BIN, ROOT } from "./support/cli.ts";
import { scratch } from "./support/scratch.ts";

const RIGHT = readFileSync(join(ROOT, "assignments/assignment3/private/solution.asm"), "utf8");
const WRONG = readFileSync(join(ROOT, "assignments/assignment3/private/mistakes/signed.asm"), "utf8");
const COMMANDING = "; first\n::add-mask::x ##[error]y\n";

describe("report files", () => {
  test("--report and --junit are written beside clean JSON", () => {
    const cwd = scratch({ "largest.asm": WRONG });
    const flags = ["--report", "out/page.html", "--junit", "out/tests.xml", "--json"];
    const { status, json } = asmgrade(["check", "assignment3", ...flags], { cwd });
    const failures = json().tests.filter((one) => one.status === "failed");
    expect(status).toBe(1);
    expect(readFileSync(join(cwd, "out/page.html"), "utf8")).toContain(failures[0].name);
    expect(readFileSync(join(cwd, "out/tests.xml"), "utf8").match(/<failure/g)).toHaveLength(failures.length);
  });

  test("a source named by mistake is not overwritten", () => {
    const cwd = scratch({ "largest.asm": WRONG });
    const { status } = asmgrade(["check", "assignment3", "--report", "largest.asm"], { cwd });
    expect([status, readFileSync(join(cwd, "largest.asm"), "utf8")]).toEqual([2, WRONG]);
  });
});

/** The lines of a log that the runner would obey. */
function commandsIn(log) {
  const unguarded = log.replace(/^::stop-commands::(.+)\n[\s\S]*?^::\1::$/gm, "");
  return unguarded.split("\n").filter((line) => /^\s*::|##\[/.test(line));
}

function inActions(files, args, from = "") {
  const workspace = scratch(files);
  const summary = join(scratch(), "summary.md");
  const env = { GITHUB_ACTIONS: "true", GITHUB_WORKSPACE: workspace, GITHUB_STEP_SUMMARY: summary };
  return { ...asmgrade(["check", "assignment3", ...args], { cwd: join(workspace, from), env }), workspace, summary };
}

describe("in GitHub Actions", () => {
  test("marks the line by its path in the repository, and writes the summary and the report", () => {
    const { status, stdout, workspace, summary } = inActions({ "lab/src/a.asm": COMMANDING }, [], "lab");
    const commands = commandsIn(stdout);
    expect(status).toBe(1);
    expect(stdout).toContain("::add-mask::x");
    expect(commands).not.toEqual([]);
    for (const command of commands) expect(command).toMatch(/^::error .*file=lab\/src\/a.asm,line=2/);
    expect(readFileSync(summary, "utf8")).toMatch(/^## Find the largest: 0/);
    expect(existsSync(join(workspace, "lab/asmgrade-report.html"))).toBe(true);
  });

  test("paths start from a repository that is checked out below the workspace", () => {
    const { stdout } = inActions({ "work/.git/HEAD": "", "work/a.asm": COMMANDING }, ["work/a.asm"]);
    expect(commandsIn(stdout)[0]).toContain("file=a.asm,");
  });

  test("right work passes with no error mark", () => {
    const { status, stdout } = inActions({ "a.asm": RIGHT }, []);
    expect([status, commandsIn(stdout)]).toEqual([0, []]);
  });

  test("--json is one document that commands nothing and keeps its meaning", () => {
    const { stdout, stderr, json } = inActions({ "##[error]a.asm": COMMANDING }, ["--json"]);
    expect(commandsIn(stdout)).toEqual([]);
    expect(json().tests[0].detail.file).toBe("##[error]a.asm");
    expect(stderr).toMatch(/^::error /);
  });

  test("an error message commands nothing", () => {
    const { status, stderr } = inActions({}, ["absent\n ::error::x ##[error]y"]);
    expect([status, commandsIn(stderr)]).toEqual([2, []]);
  });
});

describe("--watch", () => {
  test("checks again after a save by rename, a deletion and a return", async () => {
    const cwd = scratch({ "a.asm": WRONG });
    const args = [BIN, "check", "assignment3", "a.asm", "--watch", "--json"];
    const child = spawn(process.execPath, args, { cwd, env: { ...process.env, GITHUB_ACTIONS: "" } });
    onTestFinished(() => void child.kill());
    const [results, messages] = [child.stdout, child.stderr].map((input) =>
      createInterface({ input })[Symbol.asyncIterator](),
    );
    const nextPasses = async () => {
      const { score, maxScore } = JSON.parse((await results.next()).value);
      return score === maxScore;
    };
    expect(await nextPasses()).toBe(false);
    writeFileSync(join(cwd, "new"), RIGHT);
    renameSync(join(cwd, "new"), join(cwd, "a.asm"));
    expect(await nextPasses()).toBe(true);
    rmSync(join(cwd, "a.asm"));
    while (!(await messages.next()).value.includes("a.asm does not exist"));
    writeFileSync(join(cwd, "a.asm"), WRONG);
    expect(await nextPasses()).toBe(false);
  });

  test("takes no notice of its own report or of litter, but does of new work", async () => {
    const folder = scratch({ "src/a.asm": RIGHT });
    const checker = await prepareChecker(join(ROOT, "assignments/assignment3"), folder, {
      ownFiles: [join(folder, "page.html")],
    });
    const before = await snapshotOf(checker, folder);
    for (const name of ["page.html", "src/main.o", "src/.a.asm.swp", "src/a.asm~"])
      writeFileSync(join(folder, name), "x");
    writeFileSync(join(folder, "program"), Buffer.from("\x7fELF\x02\x01\x01\0\0\0\0\0\0\0\0\0\x03\0"), { mode: 0o755 });
    expect(await snapshotOf(checker, folder)).toBe(before);
    writeFileSync(join(folder, "src/b.asm"), "x");
    expect(await snapshotOf(checker, folder)).not.toBe(before);
  });
});
