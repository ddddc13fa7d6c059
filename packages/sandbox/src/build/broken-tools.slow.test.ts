import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { findTool, needTools } from "../../../../tests/support/tools.ts";
import { findToolchain } from "../host/toolchain.ts";
import { inspectHost, SandboxError, toolchainFingerprint } from "../index.ts";
import { build, text } from "../testing/programs.ts";
import { IN_C, JAVA_MAIN, outcomeOf, RIGHT, useScripts } from "../testing/toolchains.ts";

afterEach(() => vi.unstubAllEnvs());

const IN_JAVA = { "A.java": `class A { ${JAVA_MAIN} }` };
const IN_PYTHON = { "a.py": "print('ok')" };
const NONE = { isolation: "none" };

async function expectOurFailure(promise, words) {
  const error = await promise.then(() => "no failure").catch((thrown) => thrown);
  expect(error).toBeInstanceOf(SandboxError);
  expect(error.message).toMatch(words);
}

/** Stands in for a tool, and does `instead` while the file that it returns exists. */
function breakable(tool, instead) {
  const real = findToolchain("user").get(tool);
  const bin = useScripts({
    [tool]: `#!/bin/sh\n[ ! -e "$(dirname "$(readlink -f "$0")")/broken" ] || { ${instead}; }\nexec ${real} "$@"`,
  });
  return join(bin, "broken");
}

test("a missing compiler, make or assignment's command is our failure", async (context) => {
  vi.stubEnv("PATH", "");
  await expectOurFailure(build(context, { "a.c": IN_C }, NONE), "sudo apt install gcc");
  await expectOurFailure(build(context, { Makefile: "all:" }, NONE), "needs make");
  const commands = { build: "absent-compiler a.c" };
  await expectOurFailure(build(context, { "a.c": IN_C }, { ...NONE, commands }), "needs absent-compiler");
});

test.for([
  ["gcc", { "a.c": IN_C }, /C does not work on this host.*\nbroken/],
  ["make", { "a.c": IN_C, Makefile: "a:" }, /Makefile does not work on this host.*\nbroken/],
  ["java", IN_JAVA, /Java does not work on this host: on a correct program, java exited with status 1.\nbroken/],
  ["python3", IN_PYTHON, /Python does not work on this host.*\nbroken/],
])("a %s that fails on a correct program is our failure", async ([tool, files, said], context) => {
  needTools(context, tool);
  useScripts({ [tool]: "#!/bin/sh\necho broken >&2; exit 1" });
  await expectOurFailure(outcomeOf(context, files), said);
});

test("so is a C library that does not load", async (context) => {
  needTools(context, "gcc");
  useScripts({ gcc: `#!/bin/sh\nexec ${findTool("gcc")} "$@" -Wl,--dynamic-linker=/absent/ld.so` });
  await expectOurFailure(outcomeOf(context, { "a.c": IN_C }), "C does not work on this host: a correct program");
});

test.for(["echo 'Fatal Python error' >&2; exit 1", "exit 0", "kill -SEGV $$", "echo noise >&2"])(
  "a runtime that comes to `%s` between two runs is our failure",
  async (instead, context) => {
    needTools(context, "python3");
    const marker = breakable("python3", instead);
    const { runtime } = await build(context, IN_PYTHON);
    expect(text((await runtime.run()).stdout)).toBe("ok\n");
    writeFileSync(marker, "");
    await expectOurFailure(
      runtime.run().then(() => runtime.requireWorking()),
      /Python.* on this host/,
    );
    rmSync(marker);
    expect(await outcomeOf(context, IN_PYTHON)).toMatchObject(RIGHT);
  },
);

test("a runtime that fails run after run is found out at once, whatever it says", async (context) => {
  needTools(context, "python3");
  const marker = breakable("python3", "echo 'no licence' >&2; exit 9");
  const { runtime } = await build(context, IN_PYTHON);
  await runtime.run();
  writeFileSync(marker, "");
  await expectOurFailure(
    runtime.run().then(() => runtime.run()),
    "no licence",
  );
});

test("a run that met a runtime which has since been mended is repeated", async (context) => {
  needTools(context, "python3");
  const marker = breakable("python3", 'rm "$(dirname "$(readlink -f "$0")")/broken"; exit 127');
  const { runtime } = await build(context, IN_PYTHON, NONE);
  await runtime.run();
  writeFileSync(marker, "");
  expect(text((await runtime.run()).stdout)).toBe("ok\n");
});

test("what a runtime prints before every program is not the program's output", async (context) => {
  needTools(context, "python3");
  writeFileSync(breakable("python3", "echo hello; echo 'a warning' >&2"), "");
  const outcome = await outcomeOf(context, { "a.py": "import sys\nprint('ok'); print('a warning', file=sys.stderr)" });
  expect(outcome).toMatchObject({ ...RIGHT, stderr: "a warning\n" });
});

test("limits that no program could keep are not the student's failure", async (context) => {
  const { runtime } = await build(context, { "a.js": "console.log('ok')" });
  await runtime.run({ limits: { processes: 1 } });
  await expectOurFailure(runtime.requireWorking(), "JavaScript cannot run within the assignment's limits");
});

test.for([1, 127])("a program that exits with %i like a broken runtime fails by itself", async (code, context) => {
  needTools(context, "python3");
  const source = `import sys\nprint("Fatal Python error: could not open libjvm.so", file=sys.stderr)\nsys.exit(${code})`;
  const { runtime } = await build(context, { "a.py": source });
  expect((await runtime.run()).ending).toEqual({ kind: "exit", code });
  await runtime.requireWorking();
  expect(runtime.notes).toEqual([]);
});

test.for(["all:\n\tgcc-1 a.adb\n", "all:\n\t@gcc-1 a.adb 2>/dev/null || true\n"])(
  "a Makefile that calls an absent compiler, with no other way to build, is our failure: %j",
  async (Makefile, context) => {
    needTools(context, "make");
    await expectOurFailure(build(context, { "a.adb": "null;", Makefile }), "needs gcc-1");
  },
);

test("the inspection runs each language, and says how to get the rest", async (context) => {
  needTools(context, "gcc");
  const bin = useScripts({ python3: "#!/bin/sh\necho 'Python 3.99'" });
  vi.stubEnv("PATH", bin);
  const { checks } = await inspectHost();
  expect(Object.fromEntries(checks.map((check) => [check.name, check]))).toMatchObject({
    JavaScript: { available: true, detail: process.version },
    Python: { available: false, detail: expect.stringContaining("wrong output"), advice: expect.stringContaining(bin) },
    Java: { available: false, advice: expect.stringContaining("default-jdk-headless") },
    bubblewrap: { available: false, advice: expect.stringContaining("install bubblewrap") },
  });
});

test.for(["gcc", "java"])("the fingerprint follows the version of %s", (tool) => {
  const [first, same, newer] = ["1", "1", "2"].map((version) => {
    vi.stubEnv("PATH", useScripts({ [tool]: `#!/bin/sh\necho ${version}` }));
    return toolchainFingerprint("none");
  });
  expect([same === first, newer === first]).toEqual([true, false]);
});
