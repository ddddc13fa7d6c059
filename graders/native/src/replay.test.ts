import { spawnSync } from "node:child_process";
import { contentsOf } from "@asmgrade/harness";
import { chooseIsolation } from "@asmgrade/sandbox";
import { expect, test } from "vitest";
import { scratch } from "../../../tests/support/scratch.ts";
import { needTools } from "../../../tests/support/tools.ts";
import { replayCommand } from "./replay.ts";
import { build } from "./runner.ts";

const shell = (command, files) => spawnSync("sh", ["-c", command], { cwd: scratch(files) }).stdout;

test.each([256, 20_000])("a replay is one printable line that gives back %i bytes of any value", (length) => {
  const bytes = Buffer.from(Array.from({ length }, (_, index) => (45 + index) % 256));
  const command = replayCommand({ run: "cat" }, { stdin: bytes, files: { "in.txt": bytes }, args: ["-", "in.txt"] });
  expect(command).toMatch(/^[ -~]+$/);
  expect(shell(command).equals(Buffer.concat([bytes, bytes]))).toBe(true);
});

const IN_C = '#include <stdio.h>\nint main(void) { puts("built"); }\n';
const IN_JAVA = 'class Main { public static void main(String[] a) { System.out.println("built"); } }\n';

test.for([
  ["gcc", { "my main.c": IN_C }],
  ["g++", { "main.cpp": IN_C }],
  ["make", { "main.c": IN_C, Makefile: "tool: main.c\n\tgcc -o tool main.c\n" }],
  ["javac", { "Main.java": IN_JAVA }],
])("a replay builds the program first, with %s", async ([tool, files], context) => {
  needTools(context, tool);
  const { runner } = await build(contentsOf(files), {}, { isolation: await chooseIsolation({ allowNone: true }) });
  await runner.dispose();
  expect(String(shell(runner.replay({}), files))).toBe("built\n");
});
