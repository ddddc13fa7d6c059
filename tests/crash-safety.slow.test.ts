import { spawnSync } from "node:child_process";
import { appendFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { asmgrade, BIN } from "./support/cli.ts";
import { needTools } from "./support/tools.ts";
import {
  heldAt,
  isRunning,
  marksIn,
  program,
  published,
  startAsmgrade,
  troubledClass,
  until,
} from "./support/troubled-class.ts";

const GRADE = ["grade", "lab", "class", "--out", "out", "--jobs", "1"];

/** A class graded once, then changed so that the next run is held at `c`, with `a` and `b` behind it. */
function heldRegrade() {
  const cwd = troubledClass({ a: program(2), b: program(3), c: program(4), d: program(5) });
  const [out, gate] = [join(cwd, "out"), join(cwd, "gate")];
  asmgrade(GRADE, { cwd });
  const changed = { a: program(1), c: program(1, "gate"), d: program(6) };
  for (const [id, source] of Object.entries(changed)) writeFileSync(join(cwd, `class/${id}.asm`), source);
  writeFileSync(gate, "");
  const options = { cwd, env: { GATE: gate } };
  return { out, gate, options, before: published(out), run: startAsmgrade(GRADE, options) };
}

describe("a run that is stopped", () => {
  test.for([
    ["SIGKILL", "SIGKILL"],
    ["SIGINT", 130],
  ])("by %s leaves the earlier results and no child, and resumes", async ([signal, ending]) => {
    const { out, gate, options, before, run } = heldRegrade();
    const busyChild = await heldAt(gate);
    await until(() => readdirSync(join(out, ".asmgrade/cache")).length >= 5);
    run.child.kill(signal);
    expect(await run.ended).toBe(ending);
    await until(() => !isRunning(busyChild));
    expect(published(out)).toEqual(before);

    rmSync(gate);
    expect(asmgrade(GRADE, options).stderr).toContain("2 run, 2 from the cache");
    expect(marksIn(out)).toEqual({ a: 10, b: 0, c: 10, d: 0 });
    expect(readdirSync(join(out, ".asmgrade/runs"))).toEqual([]);
    asmgrade(["grade", "lab", "class", "--out", "unbroken"], options);
    const { "changes.csv": _, ...resumed } = published(out);
    expect(resumed).toEqual(published(join(out, "../unbroken")));
  });

  test.for([2, 4, 6, 8])("by SIGKILL at the rename number %d leaves whole files, and is mended", (count) => {
    const cwd = troubledClass({ a: program(2), b: program(3) });
    const out = join(cwd, "out");
    asmgrade(GRADE, { cwd });
    const before = published(out);
    writeFileSync(join(cwd, "class/a.asm"), program(1));
    const killer = `const fs = require("node:fs"), rename = fs.renameSync; let left = ${count};
      fs.renameSync = (...paths) => --left ? rename(...paths) : process.kill(process.pid, "SIGKILL");`;
    writeFileSync(join(cwd, "killer.cjs"), killer);
    expect(spawnSync(process.execPath, ["-r", "./killer.cjs", BIN, ...GRADE], { cwd }).signal).toBe("SIGKILL");
    const between = published(out);

    expect(asmgrade(GRADE, { cwd }).status).toBe(0);
    const after = published(out);
    expect(marksIn(out)).toEqual({ a: 10, b: 0 });
    for (const path of Object.keys(before)) expect([before[path], after[path]]).toContain(between[path]);
    expect(readdirSync(out)).not.toContain("kept");
  });

  test("by a full disk says so, and changes nothing", (context) => {
    needTools(context, "sh");
    const cwd = troubledClass({ a: program(2) });
    asmgrade(GRADE, { cwd });
    const before = published(join(cwd, "out"));
    writeFileSync(join(cwd, "class/a.asm"), program(1));
    const limited = ["-c", 'ulimit -f 8; exec "$@"', "sh", process.execPath, BIN, ...GRADE];
    const { status, stderr } = spawnSync("sh", limited, { cwd, encoding: "utf8" });
    expect([status, stderr]).toEqual([3, expect.stringContaining("cannot write to out: the disk is full")]);
    expect(published(join(cwd, "out"))).toEqual(before);
    expect(asmgrade(GRADE, { cwd }).stderr).toContain("0 run, 1 from the cache");
    expect(marksIn(join(cwd, "out"))).toEqual({ a: 10 });
  });
});

test("a second run into a folder waits for the first", async () => {
  const { out, gate, options, run } = heldRegrade();
  await heldAt(gate);
  const second = startAsmgrade(GRADE, options);
  await second.says("Waiting for another run");
  rmSync(gate);
  expect(await Promise.all([run.ended, second.ended])).toEqual([0, 0]);
  expect(second.output()).toContain("0 run, 4 from the cache");
  expect(marksIn(out)).toEqual({ a: 10, b: 0, c: 10, d: 0 });
});

test("a grader that exits, is killed or hangs costs one submission, which is tried again next time", () => {
  const troubled = { b: program(1, "exit"), c: program(1, "kill"), d: program(1, "hang") };
  const cwd = troubledClass({ a: program(1), ...troubled, e: program(2) });
  const { status, stdout } = asmgrade([...GRADE, "--timeout", "3"], { cwd });
  expect(status).toBe(3);
  expect(marksIn(join(cwd, "out"))).toEqual({ a: 10, b: "error", c: "error", d: "error", e: 0 });
  for (const cause of ["exited with code 7", "killed by SIGKILL", "after 3 seconds"]) expect(stdout).toContain(cause);
  rmSync(join(cwd, "class/d.asm"));
  expect(asmgrade(GRADE, { cwd }).stderr).toContain("2 run, 2 from the cache");
});

test("a module that exits as it loads is a fault of the assignment", () => {
  const cwd = troubledClass({ a: program(1) });
  writeFileSync(join(cwd, "lab/machine.mjs"), "process.exit(0);");
  expect(asmgrade(GRADE, { cwd })).toMatchObject({ status: 2, stderr: expect.stringContaining("`process.exit`") });
});

test("the reports do not depend on --jobs, also when the first is finished last", async () => {
  const others = Object.fromEntries([1, 2, 3, 4, 5].map((answer) => [`s${answer}`, program(answer)]));
  const cwd = troubledClass({ held: program(1, "gate"), ...others, twin: program(1) });
  const gate = join(cwd, "gate");
  const options = { cwd, env: { GATE: gate } };
  asmgrade(GRADE, options);
  writeFileSync(gate, "");
  const run = startAsmgrade(["grade", "lab", "class", "--out", "wide", "--jobs", "2"], options);
  await heldAt(gate);
  await until(() => readdirSync(join(cwd, "wide/.asmgrade/cache")).length === 6);
  rmSync(gate);
  expect(await run.ended).toBe(0);
  expect(published(join(cwd, "wide"))).toEqual(published(join(cwd, "out")));
});

test.for([
  ["", 1536],
  ["--max-old-space-size=3000", 3000],
])("with NODE_OPTIONS=%s, a grading process has a heap of %i MB", ([NODE_OPTIONS, megabytes]) => {
  const cwd = troubledClass({ a: program(1) });
  const report = `import { writeFileSync as save } from "node:fs"; import { getHeapStatistics } from "node:v8";
    save("heap", String(getHeapStatistics().heap_size_limit / 2 ** 20));`;
  appendFileSync(join(cwd, "lab/machine.mjs"), report);
  expect(asmgrade(GRADE, { cwd, env: { NODE_OPTIONS } }).status).toBe(0);
  // The limit that V8 gives includes the young generation.
  const young = Number(readFileSync(join(cwd, "heap"), "utf8")) - megabytes;
  expect(young).toBeGreaterThanOrEqual(0);
  expect(young).toBeLessThan(400);
});
