import { readdirSync, readFileSync } from "node:fs";
import { onTestFinished } from "vitest";
import { needTools } from "../../../../tests/support/tools.ts";
import { isRoot } from "../host/isolation.ts";
import { buildProgram, chooseIsolation } from "../index.ts";

/** Only root can become another user. */
export const LEVELS = isRoot() ? ["bubblewrap", "user", "none"] : ["bubblewrap", "none"];

export const text = (bytes) => Buffer.from(bytes).toString();

export const submission = (files) =>
  Object.entries(files).map(([path, content]) => ({ path, bytes: Buffer.from(content) }));

/** Builds `files`, and disposes of the program when the running test ends. */
export async function build(context, files, options = {}) {
  if (options.isolation === "bubblewrap") needTools(context, "bwrap");
  const isolation = options.isolation ?? (await chooseIsolation({ allowNone: true }));
  const result = await buildProgram(submission(files), { ...options, isolation });
  onTestFinished(() => result.program?.dispose());
  return result;
}

export async function program(context, files, options) {
  const { program, fault } = await build(context, files, options);
  if (fault) throw new Error(`${fault.message}\n${fault.output}`);
  return program;
}

/** A program that runs its first argument as a shell script. */
export async function shell(context, options, files = { "notes.txt": "as handed in" }) {
  const built = await program(context, files, { ...options, commands: { ...options?.commands, run: "sh -c" } });
  return (script, request) => built.run({ args: [script], ...request });
}

/** A length of sleep that marks a process as one test's own. Should a guard fail, the process ends by itself. */
export const markedSleep = () => `60.${process.pid}${process.hrtime.bigint() % 1_000_000n}`;

export function sleepers(mark) {
  return readdirSync("/proc").filter((pid) => {
    try {
      return readFileSync(`/proc/${pid}/cmdline`, "latin1") === `sleep\0${mark}\0`;
    } catch {
      return false;
    }
  });
}

export const PATIENTLY = { timeout: 30_000 };
