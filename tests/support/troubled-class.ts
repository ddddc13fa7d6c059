import { spawn } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { onTestFinished } from "vitest";
import { BIN } from "./cli.ts";
import { scratch } from "./scratch.ts";

/** What the instruction `trouble` does to the grader, by the value of its operand. */
export const TROUBLES = {
  exit: "process.exit(7)",
  kill: 'process.kill(process.pid, "SIGKILL")',
  hang: "for (;;);",
  // Holds its process in a busy loop for as long as the file `gate` exists, after saying who it is.
  gate: `if (existsSync(process.env.GATE)) writeFileSync(process.env.GATE + ".pid", String(process.pid));
    while (existsSync(process.env.GATE)) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);`,
};

const MACHINE = `import { existsSync, writeFileSync } from "node:fs";
  import { xop } from "../shared/numbers.mjs";
  const troubles = [${Object.values(TROUBLES).map((code) => `() => { ${code} }`)}];
  const trouble = { name: "trouble", format: "X", xop, run: (cpu, { r1 }) => troubles[cpu.get(r1)]() };
  export default ({ extendS2 }) => extendS2({ instructions: [trouble] });`;

const ASSIGNMENT = `version: 1
title: Trouble
grader: program
machine: ./machine.mjs
groups:
  - { name: Answer, points: 10, tests: [{ name: r2 is 1, expect: { registers: { r2: 1 } } }] }
`;

/** A program that earns 10 if `answer` is 1. */
export function program(answer, trouble) {
  const detour = trouble ? ` ld r1 #${Object.keys(TROUBLES).indexOf(trouble)}\n trouble r1 r0 r0\n` : "";
  return `.c\n${detour} ld r2 #${answer}\n trap stop r0\n.e\n`;
}

/** A folder with the assignment `lab`, whose machine can crash or hold up the grader, and the submissions in `class`. */
export function troubledClass(sources) {
  const submissions = Object.entries(sources).map(([id, source]) => [`class/${id}.asm`, source]);
  return scratch({
    "lab/assignment.yaml": ASSIGNMENT,
    "lab/machine.mjs": MACHINE,
    "shared/numbers.mjs": "export const xop = 13;",
    ...Object.fromEntries(submissions),
  });
}

export function marksIn(out) {
  const { submissions } = JSON.parse(readFileSync(join(out, "results.json"), "utf8"));
  return Object.fromEntries(submissions.map(({ id, status, score }) => [id, status === "error" ? status : score]));
}

/** Every published file's text, by path. */
export function published(out) {
  const files = readdirSync(out, { recursive: true }).filter((path) => /^[^.].*\.[a-z]+$/.test(path));
  return Object.fromEntries(files.map((path) => [path, readFileSync(join(out, path), "utf8")]));
}

export async function until(isTrue) {
  while (!(await isTrue())) await sleep(20);
}

/** The id of the process that the gate holds, once there is one. */
export async function heldAt(gate) {
  const read = () => (existsSync(`${gate}.pid`) ? Number(readFileSync(`${gate}.pid`, "utf8")) : 0);
  await until(read);
  return read();
}

export function isRunning(pid) {
  try {
    process.kill(pid, 0);
    // An ended process stays listed where nothing collects orphans.
    return !existsSync("/proc") || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
  } catch {
    return false;
  }
}

/** Starts a program that is killed, if need be, when the test ends. */
export function started(command, args, { env, ...options } = {}) {
  const child = spawn(command, args, { env: { ...process.env, ...env }, ...options });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.on("data", (text) => {
      output += text;
    });
  }
  const ended = new Promise((resolve) => child.on("close", (code, signal) => resolve(code ?? signal)));
  onTestFinished(() => void child.kill("SIGKILL"));
  async function says(text) {
    await until(() => output.includes(text) || child.exitCode !== null);
    if (!output.includes(text)) throw new Error(`it ended without saying "${text}":\n${output}`);
  }
  return { child, ended, says, output: () => output };
}

export const startAsmgrade = (args, options) => started(process.execPath, [BIN, ...args], options);
