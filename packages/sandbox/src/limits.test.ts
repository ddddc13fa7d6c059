import { describe, expect, test } from "vitest";
import { needTools } from "../../../tests/support/tools.ts";
import { describeEnding } from "./index.ts";
import { build, LEVELS, program, shell, text } from "./testing/programs.ts";

const EXITED = { kind: "exit", code: 0 };

describe.each(LEVELS)("isolation %s", (isolation) => {
  test.for([
    ["cpu-time", "while :; do :; done", { cpuSeconds: 0.1 }],
    ["cpu-time", "(while :; do :; done) & wait", { cpuSeconds: 0.1 }],
    ["wall-time", "sleep 60", { wallSeconds: 0.1 }],
    ["output", "yes", { outputKb: 8 }],
    ["output", "head -c 9000 /dev/zero >&2", { outputKb: 8 }],
    ["processes", "for i in $(seq 20); do sleep 60 & done; wait", { processes: 8 }],
    ["disk", "for i in 1 2 3; do head -c 600000 /dev/zero >$i; done", { diskMb: 1 }],
    ["disk", 'head -c 2000000 /dev/zero >"$TMPDIR/big"', { diskMb: 1 }],
    ["disk", "exec 3>big; rm big; head -c 2000000 /dev/zero >&3; sleep 60", { diskMb: 1 }],
  ])("names the %s limit for `%s`, and the next run is unharmed", async ([limit, script, limits], context) => {
    const run = await shell(context, { isolation });
    const { ending, stdout, stderr } = await run(script, { limits });
    expect(ending).toMatchObject({ kind: "limit", limit });
    expect(stdout.length + stderr.length).toBeLessThanOrEqual(8192);
    expect(text((await run("ls")).stdout)).toBe("notes.txt\n");
  });

  test("names the memory limit for a C program", async (context) => {
    needTools(context, "gcc");
    const source =
      "#include <stdlib.h>\n#include <string.h>\n#include <unistd.h>\nint main() { memset(malloc(1 << 26), 1, 1 << 26); sleep(60); }";
    const hog = await program(context, { "hog.c": source }, { isolation });
    const { ending } = await hog.run({ limits: { memoryMb: 32 } });
    expect(describeEnding(ending)).toBe("was stopped at the memory limit of 32 MB");
  });
});

test.for([
  [
    "Hog.java",
    "class Hog { public static void main(String[] a) { long[][] kept = new long[Integer.parseInt(a[0])][1 << 17]; } }",
    "javac",
  ],
  ["hog.js", "const kept = []; while (kept.length < process.argv[2]) kept.push(new Array(1 << 17).fill(0.5));", "node"],
  [
    "hog.py",
    "import sys, time\nn = int(sys.argv[1])\nkept = b'x' * (n << 20)\ntime.sleep(60 if n > 100 else 0)",
    "python3",
  ],
])("%s runs within 128 MB and is stopped beyond it", async ([path, source, tool], context) => {
  needTools(context, tool);
  const hog = await program(context, { [path]: source });
  const limits = { memoryMb: 128 };
  expect((await hog.run({ args: ["16"], limits })).ending).toEqual(EXITED);
  expect((await hog.run({ args: ["300"], limits })).ending).toMatchObject({ limit: "memory" });
});

test("a collected file is held to the output limit", async (context) => {
  const run = await shell(context);
  const { ending, files } = await run("head -c 2000 /dev/zero >out", { collect: ["out"], limits: { outputKb: 1 } });
  expect([ending.limit, files.out.length]).toEqual(["output", 1024]);
});

test("after three time-outs the program is not run again", async (context) => {
  const run = await shell(context);
  for (let count = 0; count < 3; count++) {
    expect((await run("true")).ending).toEqual(EXITED);
    await run("sleep 60", { limits: { wallSeconds: 0.05 } });
  }
  const { ending, stdout } = await run("echo ran");
  expect([ending, text(stdout)]).toEqual([{ kind: "not-run", timeouts: 3 }, ""]);
});

test("a build is held to limits too", async (context) => {
  needTools(context, "make");
  const { fault } = await build(context, { Makefile: "all:\n\tsleep 60\n" }, { limits: { wallSeconds: 0.1 } });
  expect(fault).toMatchObject({ kind: "limit", message: "The build was stopped at the wall time limit of 0.1 s." });
});
