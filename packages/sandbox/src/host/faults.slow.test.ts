import { chmodSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import { scratch } from "../../../../tests/support/scratch.ts";
import { findTool, needTools } from "../../../../tests/support/tools.ts";
import { chooseIsolation, SandboxError } from "../index.ts";
import { MB, RUN_LIMITS } from "../limits.ts";
import { build, LEVELS, markedSleep, PATIENTLY, shell, sleepers, text } from "../testing/programs.ts";
import { smallDisk } from "./temporary-folder.ts";

/** What the kernel is made to say. `disk` gives the free megabytes and inodes at each look. */
const host = vi.hoisted(() => ({ disk: undefined, memoryKills: undefined, failing: {} }));
vi.mock("node:fs", async (original) => {
  const fs = await original();
  const failable = (name) => (path, options) => {
    const code = host.failing[name];
    if (code) throw Object.assign(new Error(code), { code, syscall: name });
    return fs[name](path, options);
  };
  return {
    ...fs,
    ...Object.fromEntries(["mkdtempSync", "accessSync", "readdirSync"].map((name) => [name, failable(name)])),
    readFileSync: (path, options) =>
      path === "/proc/vmstat" && host.memoryKills ? `oom_kill ${host.memoryKills()}` : fs.readFileSync(path, options),
    statfsSync(path) {
      const { megabytes = 1e6, inodes = 1e6 } = host.disk?.() ?? {};
      return { ...fs.statfsSync(path), bsize: 2 ** 20, bavail: megabytes, files: 1e7, ffree: inodes };
    },
  };
});

afterEach(() => {
  vi.unstubAllEnvs();
  Object.assign(host, { disk: undefined, memoryKills: undefined, failing: {} });
});

const EXITED = { kind: "exit", code: 0 };

async function expectOurs(promise, words) {
  const error = await promise.catch((thrown) => thrown);
  expect(error).toBeInstanceOf(SandboxError);
  expect(error.message).toMatch(words);
  expect(error.message).not.toMatch(/AppArmor|--no-sandbox/);
}

/** Has the disk be short for one look alone, while the process that `mark` names is alive. */
function shortOnce(mark, room) {
  let hasBeen = false;
  host.disk = () => {
    if (hasBeen || sleepers(mark).length === 0) return undefined;
    hasBeen = true;
    process.kill(Number(sleepers(mark)[0]), "SIGUSR1");
    return room;
  };
}

describe("the disk", () => {
  test.for([
    [{ megabytes: 0 }, /is full\. .*TMPDIR/],
    [{ inodes: 0 }, /no inodes/],
  ])("with %j for a moment of a run or a build is our failure", async ([room, words], context) => {
    const mark = markedSleep();
    const run = await shell(context);
    shortOnce(mark, room);
    await expectOurs(run(`sleep ${mark}; true`), words);
    expect((await run("true")).ending).toEqual(EXITED);
    shortOnce(mark, room);
    await expectOurs(build(context, { a: "" }, { commands: { build: `sleep ${mark}; true`, run: "true" } }), words);
  });

  test("with less room than the limits allow fails a run, and a build that does not work", async (context) => {
    host.disk = () => ({ megabytes: 50 });
    const run = await shell(context, { commands: { build: "true" } });
    await expectOurs(run("true"), /50 MB free, and a program's limits call for 88 MB/);
    expect((await run("true", { limits: { diskMb: 8 } })).ending).toEqual(EXITED);
    await expectOurs(build(context, { a: "" }, { commands: { build: "false", run: "true" } }), /too full/);
  });

  test("that is accepted has room for all that a program may write", () => {
    const amount = (max) => fc.integer({ min: 0, max });
    fc.assert(
      fc.property(amount(400), amount(40_000), amount(200), amount(50_000), (megabytes, inodes, diskMb, outputKb) => {
        host.disk = () => ({ megabytes, inodes });
        const spare = megabytes - diskMb - (2 * outputKb * 1024) / MB;
        const isAccepted = smallDisk("/", { ...RUN_LIMITS, diskMb, outputKb }) === undefined;
        if (spare <= 0 || inodes <= 20_000) expect(isAccepted).toBe(false);
        if (spare > 20 && inodes > 21_000) expect(isAccepted).toBe(true);
      }),
    );
  });

  test("that a program fills by passing its own limit is that program's failure", async (context) => {
    const mark = markedSleep();
    const run = await shell(context);
    host.disk = () => (sleepers(mark).length > 0 ? { megabytes: 0 } : undefined);
    const { ending } = await run(`head -c 2000000 /dev/zero >big; sleep ${mark}`, { limits: { diskMb: 1 } });
    expect(ending).toMatchObject({ kind: "limit", limit: "disk" });
  });

  test.for([
    ["absent", { failing: { mkdtempSync: "ENOENT" } }, /does not exist.*TMPDIR/],
    ["read-only", { failing: { mkdtempSync: "EROFS" } }, /read-only.*TMPDIR/],
    ["over its quota", { failing: { mkdtempSync: "EDQUOT" } }, /quota.*TMPDIR/],
    ["noexec", { failing: { accessSync: "EACCES" } }, /noexec.*TMPDIR/],
    ["full", { disk: () => ({ megabytes: 0 }) }, /is full.*TMPDIR/],
  ])("that is %s is named, and the sandbox is not blamed", async ([, state, words]) => {
    Object.assign(host, state);
    await expectOurs(chooseIsolation(), words);
  });

  test("that is full for a moment does not lower the isolation level", async () => {
    let looks = 0;
    host.disk = () => (looks++ === 0 ? { megabytes: 0 } : undefined);
    await expectOurs(chooseIsolation({ allowNone: true }), /is full/);
  });
});

const parentOf = (pid) => Number(readFileSync(`/proc/${pid}/status`, "latin1").match(/^PPid:\s*(\d+)/m)[1]);

/** Ends each try of a run that sleeps under `mark`: by `spoil` so many times, and after that by waking it. */
async function interfering(running, mark, times, spoil) {
  const met = new Set();
  const timer = setInterval(() => {
    for (const pid of sleepers(mark).filter((found) => !met.has(found))) {
      met.add(pid);
      if (met.size <= times) spoil(Number(pid));
      else process.kill(Number(pid), "SIGUSR1");
    }
  }, 10);
  try {
    return await running;
  } finally {
    clearInterval(timer);
    await expect.poll(() => sleepers(mark), PATIENTLY).toEqual([]);
  }
}

describe.each(LEVELS)("under %s", (isolation) => {
  const KILLS = {
    program: (sleeper) => process.kill(parentOf(sleeper), "SIGKILL"),
    "program, gently": (sleeper) => process.kill(parentOf(sleeper), "SIGTERM"),
    supervisor: (sleeper) => process.kill(parentOf(parentOf(sleeper)), "SIGKILL"),
  };

  test.for(Object.keys(KILLS))("a kill of the %s from outside is never the run's ending", async (victim, context) => {
    const run = await shell(context, { isolation });
    const mark = markedSleep();
    const script = `echo try >>tries; sleep ${mark}; cat tries`;
    const once = await interfering(run(script), mark, 1, KILLS[victim]);
    expect([once.ending, text(once.stdout)]).toEqual([EXITED, "try\n"]);
    await expectOurs(interfering(run(script), mark, Infinity, KILLS[victim]), /keeps ending programs/);
  });
});

test("a program that is stopped from outside has not run out of time", async (context) => {
  const run = await shell(context);
  const mark = markedSleep();
  const stop = (sleeper) => process.kill(sleeper, "SIGSTOP");
  const running = run(`sleep ${mark}; true`, { limits: { wallSeconds: 1 } });
  expect((await interfering(running, mark, 1, stop)).ending).toEqual(EXITED);
});

test("a build whose compiler is killed from outside starts again from its sources", async (context) => {
  const mark = markedSleep();
  const commands = { build: `echo try >>tries; sleep ${mark}; [ $? != 137 ]` };
  const killed = (sleeper) => process.kill(sleeper, "SIGKILL");
  const run = await interfering(shell(context, { commands }), mark, 1, killed);
  expect(text((await run("cat tries")).stdout)).toBe("try\n");
});

test("a run during which the host ran out of memory does not count", async (context) => {
  const run = await shell(context);
  let kills = 0;
  host.memoryKills = () => kills++;
  await expectOurs(run("exit 1"), /ran out of memory/);
  kills = 0;
  host.memoryKills = () => Math.min(kills++, 1);
  expect((await run("true")).ending).toEqual(EXITED);
});

test("a grader with no descriptors left says so, and takes no folder for empty", async (context) => {
  const run = await shell(context);
  host.failing.readdirSync = "EMFILE";
  await expectOurs(run("true"), /ulimit -n/);
  host.failing = {};
  expect(text((await run("ls")).stdout)).toBe("notes.txt\n");
});

test("one failed start of bubblewrap does not lower the isolation level", async (context) => {
  needTools(context, "bwrap");
  const folder = scratch();
  const flaky = `#!/bin/sh\nmkdir ${folder}/failed 2>/dev/null && exit 1\nexec ${findTool("bwrap")} "$@"`;
  writeFileSync(join(folder, "bwrap"), flaky);
  chmodSync(join(folder, "bwrap"), 0o755);
  vi.stubEnv("PATH", folder);
  vi.stubEnv("ASMGRADE_ISOLATION", "");
  expect(await chooseIsolation({ allowNone: true })).toBe("bubblewrap");
});
