import { appendFileSync, chmodSync, cpSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { asmgrade, BIN, ROOT } from "./support/cli.ts";
import { freePort, GRADE, MARKS, PASSWORD, setUp, startRedis } from "./support/queue.ts";
import { scratch } from "./support/scratch.ts";
import { heldAt, marksIn, program, published, startAsmgrade, started, until } from "./support/troubled-class.ts";

test("the job of a worker that is killed goes to another", async (context) => {
  const { gate, out, worker, caller } = await setUp(context);
  writeFileSync(gate, "");
  const [doomed, run] = [worker(), caller()];
  await heldAt(gate);
  doomed.child.kill("SIGKILL");
  await doomed.ended;
  rmSync(gate);
  worker();
  expect(await run.ended).toBe(0);
  expect(run.output()).toContain("4 run, 0 from the cache");
  expect(marksIn(out)).toEqual(MARKS);
});

test("a caller that is killed and started again takes up its jobs", async (context) => {
  const { gate, out, worker, caller } = await setUp(context);
  writeFileSync(gate, "");
  worker();
  const first = caller();
  await heldAt(gate);
  await until(() => readdirSync(join(out, ".asmgrade/cache")).length > 0);
  first.child.kill("SIGKILL");
  await first.ended;
  rmSync(gate);
  const second = caller();
  expect(await second.ended).toBe(0);
  expect(second.output()).toMatch(/Graded 4 of 4\n[123] run, [123] from the cache/);
  expect(marksIn(out)).toEqual(MARKS);
});

test("a Redis that restarts empty loses nothing, and one that stays away ends the run", async (context) => {
  const { port, redis, gate, cwd, out, worker, caller } = await setUp(context);
  writeFileSync(gate, "");
  worker();
  const run = caller();
  await heldAt(gate);
  redis.child.kill("SIGKILL");
  await run.says("Lost Redis");
  const restarted = await startRedis(port);
  rmSync(gate);
  expect(await run.ended).toBe(0);
  expect(marksIn(out)).toEqual(MARKS);

  for (const path of [gate, `${gate}.pid`]) writeFileSync(path, "");
  writeFileSync(join(cwd, "class/c.asm"), program(2, "gate"));
  const abandoned = caller("--wait", "2");
  await heldAt(gate);
  restarted.child.kill("SIGKILL");
  expect(await abandoned.ended).toBe(3);
  expect(abandoned.output()).toContain(`Redis at redis://127.0.0.1:${port} does not answer`);
  expect(marksIn(out)).toEqual(MARKS);
});

test("a worker of another build takes nothing, and the caller says why", async (context) => {
  const { queue, out, caller, elsewhere } = await setUp(context);
  const copy = scratch();
  for (const dist of ["packages/cli/dist", "packages/queue/dist"])
    cpSync(join(ROOT, dist), join(copy, dist), { recursive: true });
  appendFileSync(join(copy, "packages/cli/dist/asmgrade.cjs"), "\n// another build");
  const stranger = started(process.execPath, [BIN.replace(ROOT, `${copy}/`), "worker", ...queue], elsewhere());
  await stranger.says("is taking");
  const run = caller("--wait", "1");
  expect(await run.ended).toBe(3);
  expect(run.output()).toContain("gave up waiting, as the workers run another version");
  expect(published(out)).toEqual({});
});

test("workers that differ in toolchain are reported, and only one's results are cached", async (context) => {
  const { queue, elsewhere } = await setUp(context);
  // Each program waits for the other, so the two must be on different workers.
  const meeting = scratch();
  const waitingFor = (other, own) =>
    `touch ${meeting}/${own}; until [ -e ${meeting}/${other} ]; do sleep 0.1; done; echo 0001\n`;
  const definition = {
    ...{ version: 1, title: "One word", grader: "assembler", machine: "cr16", input: "stdin" },
    commands: { run: "sh main.sh" },
    limits: { wallSeconds: 60 },
    outputs: [{ format: "words", to: "stdout" }],
    groups: [{ name: "All", points: 10, tests: [{ name: "one", source: "one.asm" }] }],
  };
  const cwd = scratch({
    "lab/assignment.yaml": JSON.stringify(definition),
    "lab/one.asm": ".word 1\n.end\n",
    "class/a/main.sh": waitingFor("b", "a"),
    "class/b/main.sh": waitingFor("a", "b"),
  });
  for (const version of [1, 2]) {
    const tools = scratch({ make: `#!/bin/sh\necho make ${version}\n` });
    chmodSync(join(tools, "make"), 0o755);
    const place = elsewhere();
    const env = { ...place.env, PATH: tools, ASMGRADE_ISOLATION: "none" };
    await startAsmgrade(["worker", ...queue, "--jobs", "1", "--no-sandbox"], { ...place, env }).says("is taking");
  }
  const run = startAsmgrade([...GRADE, ...queue], { cwd });
  expect(await run.ended).toBe(0);
  expect(run.output()).toContain("The workers differ in toolchain or sandbox: 1 submission");
  expect(marksIn(join(cwd, "out"))).toEqual({ a: 10, b: 10 });
  expect(readdirSync(join(cwd, "out/.asmgrade/cache"))).toHaveLength(1);
});

test("a fault that only a worker finds in the assignment names its file and line", async (context) => {
  const { cwd, worker, caller } = await setUp(context);
  appendFileSync(join(cwd, "lab/assignment.yaml"), "solution: absent.asm\n");
  worker();
  const run = caller();
  expect(await run.ended).toBe(2);
  expect(run.output()).toContain("asmgrade: lab/assignment.yaml:7: `solution` names `absent.asm`");
});

test("no failure to reach Redis shows the password", async (context) => {
  const { port, cwd } = await setUp(context);
  for (const [args, status, cause] of [
    [[...GRADE, "--queue", `redis://:${PASSWORD}@127.0.0.1:${await freePort()}`], 3, "ECONNREFUSED"],
    [["worker", "--queue", `redis://:${PASSWORD}x@127.0.0.1:${port}`], 3, "Check the password"],
    [[...GRADE, "--queue", `redis://:${PASSWORD}/@127.0.0.1:${port}`], 2, "percent-encoded"],
    [[...GRADE, `--queu=redis://:${PASSWORD}@127.0.0.1:${port}`], 2, "unknown option"],
  ]) {
    const result = asmgrade(args, { cwd });
    expect(result).toMatchObject({ status, stderr: expect.stringContaining(cause) });
    expect(result.stderr).not.toContain(PASSWORD);
  }
});
