import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, existsSync, readdirSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { afterEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { scratch } from "../../../../tests/support/scratch.ts";
import { needTools } from "../../../../tests/support/tools.ts";
import { LEVELS, markedSleep, PATIENTLY, program, shell, sleepers, text } from "../testing/programs.ts";

afterEach(() => vi.unstubAllEnvs());

function openFolder(files) {
  const folder = scratch(files);
  chmodSync(folder, 0o755);
  return folder;
}

describe.each(LEVELS)("isolation %s", (isolation) => {
  test("a planted secret is read, at build time and at run time, only without a sandbox", async (context) => {
    const folder = openFolder({ secret: "planted" });
    const commands = { build: `cat ${folder}/secret >copy || true` };
    const run = await shell(context, { isolation, commands, hiddenPaths: [folder] });
    const { stdout } = await run(`cat copy ${folder}/secret`);
    expect(text(stdout)).toBe(isolation === "none" ? "plantedplanted" : "");
  });

  test("the grader's environment is not passed on", async (context) => {
    vi.stubEnv("COURSE_TOKEN", "planted");
    const run = await shell(context, { isolation });
    const { stdout } = await run("env");
    expect(text(stdout)).toContain("PATH=");
    expect(text(stdout)).not.toContain("planted");
  });

  test("killing the grader kills the program, and a later run sweeps its folder", async (context) => {
    if (isolation === "bubblewrap") needTools(context, "bwrap");
    const mark = markedSleep();
    const temporary = openFolder();
    const outfile = join(scratch(), "grader.cjs");
    const options = JSON.stringify({ isolation, commands: { run: `sleep ${mark} & sleep ${mark}` } });
    const contents = `require("../index.ts").buildProgram([{ path: "a", bytes: Buffer.of(1) }], ${options})
      .then(({ program }) => program.run({ limits: { wallSeconds: 60 } }));`;
    buildSync({ stdin: { contents, resolveDir: import.meta.dirname }, bundle: true, platform: "node", outfile });
    vi.stubEnv("TMPDIR", temporary);
    const grader = spawn(process.execPath, [outfile]);
    onTestFinished(() => grader.kill("SIGKILL"));
    await expect.poll(() => sleepers(mark), PATIENTLY).toHaveLength(2);
    grader.kill("SIGKILL");
    await once(grader, "close");
    await expect.poll(() => sleepers(mark), PATIENTLY).toEqual([]);

    expect(readdirSync(temporary)).toHaveLength(1);
    await (await program(context, { a: "" }, { isolation, commands: { run: "true" } })).dispose();
    expect(readdirSync(temporary)).toEqual([]);
  });
});

test.for(LEVELS.filter((level) => level !== "none"))(
  "under %s, one submission cannot read another's",
  async (isolation, context) => {
    const temporary = openFolder();
    vi.stubEnv("TMPDIR", temporary);
    await shell(context, { isolation });
    const other = join(temporary, readdirSync(temporary)[0], "files", "work", "notes.txt");
    const run = await shell(context, { isolation });
    expect([existsSync(other), (await run(`cat ${other}`)).ending.code]).toEqual([true, 1]);
  },
);

test.for([
  ["bubblewrap", "refused"],
  ["none", "connected"],
])("under %s, a loopback connection is %s", async ([isolation, outcome], context) => {
  const server = createServer((socket) => socket.destroy()).listen(0, "127.0.0.1");
  onTestFinished(() => server.close());
  await once(server, "listening");
  const source = `require("net").connect(${server.address().port}, "127.0.0.1")
    .on("connect", () => console.log("connected")).on("error", () => console.log("refused"));`;
  const client = await program(context, { "main.js": source }, { isolation });
  expect(text((await client.run()).stdout)).toBe(`${outcome}\n`);
});

test("bubblewrap shows a toolchain wherever it is, read-only, less the hidden paths inside it", async (context) => {
  const course = openFolder({
    "solution.txt": "planted",
    "tools/bin/flex": "#!/bin/sh\necho tool",
    "tools/lib/table": "library\n",
    "tools/lib/tests/secret": "planted",
    "tools/lib/class.zip": "planted",
  });
  chmodSync(join(course, "tools/bin/flex"), 0o755);
  vi.stubEnv("PATH", `${course}/tools/bin:${process.env.PATH}`);
  const hiddenPaths = [course, `${course}/tools/lib/tests`, `${course}/tools/lib/class.zip`, `${course}/not-yet-made`];
  const run = await shell(context, { isolation: "bubblewrap", hiddenPaths });
  const { stdout } = await run(
    `flex; cd ${course}; cat solution.txt tools/lib/* tools/lib/tests/*; touch tools/lib/new || echo read-only`,
  );
  expect(text(stdout)).toBe("tool\nlibrary\nread-only\n");
});

test("shared memory does not carry over to the next run", async (context) => {
  needTools(context, "ipcmk");
  const run = await shell(context, { isolation: "bubblewrap" });
  const count = "grep -c . /proc/sysvipc/shm";
  expect(text((await run(`ipcmk -M 64 >/dev/null; echo x >/dev/shm/kept; ${count}`)).stdout)).toBe("2\n");
  expect(text((await run(`ls /dev/shm; ${count}`)).stdout)).toBe("1\n");
});
