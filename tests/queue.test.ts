import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { asmgrade, BIN } from "./support/cli.ts";
import { CLASS, GRADE, MARKS, PASSWORD, setUp } from "./support/queue.ts";
import { needTools } from "./support/tools.ts";
import { marksIn, program, published, started, troubledClass } from "./support/troubled-class.ts";

test("workers that cannot see the caller's files give a local run's reports, and no password is shown", async (context) => {
  needTools(context, "bwrap");
  const { cwd, out, queue, caller, elsewhere } = await setUp(context, { ...CLASS, e: program(1, "exit") });
  const blind = ["--dev-bind", "/", "/", "--tmpfs", cwd, "--die-with-parent", process.execPath, BIN];
  const workers = [1, 2].map(() => started("bwrap", [...blind, "worker", ...queue], elsewhere()));
  const run = caller();
  expect(await run.ended).toBe(3);
  expect(marksIn(out)).toEqual({ ...MARKS, e: "error" });
  asmgrade(["grade", "lab", "class", "--out", "local"], { cwd });
  expect(published(out)).toEqual(published(join(cwd, "local")));
  expect([run, ...workers].map(({ output }) => output()).join()).not.toContain(PASSWORD);
});

test("a local run loads no queue code", () => {
  const cwd = troubledClass({ a: program(1) });
  writeFileSync(join(cwd, "list.cjs"), 'process.on("exit", () => console.error(Object.keys(require.cache).join()));');
  const { stderr } = spawnSync(process.execPath, ["-r", "./list.cjs", BIN, ...GRADE], { cwd, encoding: "utf8" });
  expect(stderr).toContain("asmgrade.cjs");
  expect(stderr).not.toContain("queue.cjs");
  expect(readFileSync(join(BIN, "../command.cjs"), "utf8")).not.toContain("bullmq");
});
