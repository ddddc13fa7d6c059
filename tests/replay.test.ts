import { spawnSync } from "node:child_process";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { openSource, press, sees } from "../packages/playground/src/testing/page.ts";
import { wrong } from "./answers/assignment9.mjs";
import { asmgrade, ROOT } from "./support/cli.ts";
import { openPlayground } from "./support/playground.ts";
import { sampleOf } from "./support/samples.ts";
import { scratch } from "./support/scratch.ts";
import { SHELLS } from "./support/shells.ts";

/** The first failure of a check, and its replay command as cmd.exe would run it. */
function replayFailure(assignment, file, cwd) {
  const { tests } = asmgrade(["check", assignment, file, "--json"], { cwd }).json();
  const { detail } = tests.find(({ status }) => status === "failed");
  return { detail, replayed: asmgrade([...SHELLS.cmd(detail.replay).slice(1), "--json"], { cwd }) };
}

test.each([
  [wrong.Devices["writes 06"], "faulted on line 20: writing device 06, which does not exist"],
  [wrong.Stopping["runs into its data"], "halted on line 23: it ran on into its data"],
])("a broken rule shows in the check, its replay and the debugger: %#", (source, ending) => {
  const file = "my work/100% $ure.asm";
  const cwd = scratch({ [file]: source });
  const { detail, replayed } = replayFailure("assignment9", file, cwd);
  expect(detail.reason).toContain(ending);
  expect([replayed.status, replayed.json().message]).toEqual([1, expect.stringContaining(ending)]);
  const { stdout } = asmgrade(["debug", "assignment9", file], { cwd, input: "continue\n" });
  expect(stdout.slice(stdout.lastIndexOf("The program"))).toContain(ending);
  expect(stdout.toLowerCase()).toContain(`help: ${detail.help.toLowerCase().slice(0, -1)}`);
});

test("a replay finds the machine of an assignment that was named by its path", async () => {
  const shipped = join(ROOT, "assignments/assignment11");
  const cwd = scratch({ "a.asm": await sampleOf("assignment11", "subtracts") });
  cpSync(shipped, join(cwd, "my course/lab"), { recursive: true });
  const { detail, replayed } = replayFailure("my course/lab", "a.asm", cwd);
  expect(JSON.stringify(replayed.json().stdout)).toBe(detail.comparisons[0].actual);
});

test.each([
  ["--devices in=0xF1", "--devices does not apply, as mips has no numbered devices"],
  ["--devices F1", "--devices takes numbers up to 0xFF"],
  ["--stop-by end", "--stop-by names `end`, which is not a way in which mips halts; use `return`"],
  ["--input-text=1+1", "follow `+` by two hex digits"],
  ["--call-first r1=2", "go with --call LABEL"],
])("run refuses %s", (flags, message) => {
  const cwd = scratch({ "a.asm": "jr $31\n" });
  const { status, stderr } = asmgrade(["run", "-m", "mips", "a.asm", ...flags.split(" ")], { cwd });
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});

test("the playground's tests and a student's repository hold a program to the same rules", async (context) => {
  const source = wrong.Devices["writes 06"];
  const cwd = scratch({ "a.asm": source });
  const marks = ({ tests }) => tests.map(({ name, score, detail }) => [name, score, detail?.reason]);
  const checked = asmgrade(["check", "assignment9", "a.asm", "--json"], { cwd }).json();
  expect(asmgrade(["export", "student", "assignment9", "--out", "repository"], { cwd }).status).toBe(0);
  const exported = spawnSync(process.execPath, ["repository/.selfcheck", "a.asm", "--json"], { cwd, encoding: "utf8" });
  expect(marks(JSON.parse(exported.stdout))).toEqual(marks(checked));

  const page = await openPlayground(context, { assignment: "assignment9" });
  await openSource(page, "a.asm", Buffer.from(source));
  await press(page, "Run the tests");
  await sees(page, "#tally", `${checked.score} of ${checked.maxScore} points`);
  await sees(page, ".test[open]", "writing device 06, which does not exist");
});
