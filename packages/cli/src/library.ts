// What `import … from "asmgrade"` gives. Each export is a promise to users, so there are few, with plain types.
import { type Assembly, assemble as assembleWith, symbolValues } from "@asmgrade/assembler";
import { type Diagnostic, decodeBytes, encodeText, hasErrors, InputError } from "@asmgrade/base";
import { submissionAt } from "@asmgrade/course/submissions";
import { openAssignment, seedOf } from "@asmgrade/grading/assignments";
import { GENERATORS } from "@asmgrade/grading/generators";
import { prepareGrader } from "@asmgrade/grading/graders";
import type { GradeClassOptions } from "@asmgrade/grading/options";
import { gradeSubmission } from "@asmgrade/harness";
import { openMachine } from "@asmgrade/harness/machine";
import { type ClassResult, type SubmissionResult, storedView, studentView } from "@asmgrade/harness/result";
import { describeStop, type Machine, startRun } from "@asmgrade/machines";
import { BufferedDevices, Cpu, DEFAULT_MAX_STEPS, run as runCpu } from "@asmgrade/simulator";
import { FlagReader } from "./tools/flag-reader.ts";

export type { Diagnostic } from "@asmgrade/base";
export type { GradeClassOptions, Publication } from "@asmgrade/grading/options";
export type {
  ClassResult,
  Diagnosis,
  HintLevel,
  LineEdit,
  MarkChange,
  Repair,
  SubmissionResult,
  TestDetail,
  TestResult,
} from "@asmgrade/harness/result";
export { InputError };

export interface MachineOptions {
  /** A built-in machine's name, or the path of a module that defines one. */
  machine: string;
  options?: Record<string, string>;
}

export interface Assembled {
  /** Stretches of memory, in the machine's addressable units. Empty when there is an error. */
  image: { at: number; units: number[] }[];
  symbols: Record<string, number>;
  diagnostics: Diagnostic[];
}

export interface RunOptions extends MachineOptions {
  registers?: Record<string, number>;
  /** Words to set, by label or address. */
  memory?: Record<string, number[]>;
  /** How many words to return, by label or address. */
  dump?: Record<string, number>;
  input?: string | Uint8Array;
  maxSteps?: number;
}

export interface RunResult {
  stop: "halt" | "fault" | "step-limit";
  /** As in "faulted on line 7: division by zero". */
  message: string;
  /** The number that the program ended with, on a machine that has such a thing. */
  exitStatus?: number;
  steps: number;
  /** With the flags. */
  registers: Record<string, number>;
  memory: Record<string, number[]>;
  stdout: string;
}

export interface GradeOptions {
  /** Default: the assignment's. */
  seed?: number;
  /** Run only the public tests, as `check` does. */
  publicOnly?: boolean;
  /** Leave out what a student must not see: the hidden tests' detail, and whatever `hints` holds back. */
  forStudent?: boolean;
  /** Whether to search for the edit that mends a failing program. No mark depends on it. Default: true. */
  repair?: boolean;
  /** Run a native program even where it cannot be isolated. */
  allowUnsandboxed?: boolean;
}

async function assembleFor(source: string, choice: MachineOptions): Promise<{ machine: Machine; assembly: Assembly }> {
  const machine = await openMachine(choice, process.cwd());
  // Node keeps a file's byte-order mark when it reads it as UTF-8.
  return { machine, assembly: assembleWith(source.replace(/^\uFEFF/, ""), machine.dialect) };
}

/** A fault in the source is a diagnostic, and is not thrown. */
export async function assemble(source: string, options: MachineOptions): Promise<Assembled> {
  const { assembly } = await assembleFor(source, options);
  const { diagnostics } = assembly;
  const image = hasErrors(diagnostics) ? [] : assembly.image.map(({ at, units }) => ({ at, units: [...units] }));
  return { image, symbols: Object.fromEntries(symbolValues(assembly)), diagnostics };
}

/** Assembles and runs a source. One that does not assemble is an InputError. */
export async function run(source: string, options: RunOptions): Promise<RunResult> {
  const { registers = {}, memory = {}, dump = {}, input = "", maxSteps = DEFAULT_MAX_STEPS } = options;
  const { machine, assembly } = await assembleFor(source, options);
  const error = assembly.diagnostics.find(({ severity }) => severity === "error");
  if (error) throw new InputError(`line ${error.line}: ${error.message}`);

  const cpu = new Cpu(machine.architecture);
  const devices = new BufferedDevices(typeof input === "string" ? encodeText(input) : input);
  cpu.loadExecutable(machine.load({ assembly }));
  const reader = new FlagReader({ cpu, assembly });
  const asFlags = (values: object) => Object.entries(values).map(([name, value]) => `${name}=${value}`);
  startRun(cpu, { devices, ...reader.settings(asFlags(registers), asFlags(memory)) });
  const ranges = Object.entries(dump).map(([place, count]) => reader.range("dump", `${place}:${count}`));

  const stop = runCpu(cpu, { maxSteps });
  const named = cpu.registers.specs.map(({ name }, index) => [name, cpu.registers.get(index)]);
  return {
    stop: stop.reason,
    message: describeStop(stop, cpu, assembly),
    ...(stop.exitStatus !== undefined && { exitStatus: stop.exitStatus }),
    steps: cpu.steps,
    registers: Object.fromEntries(named),
    memory: Object.fromEntries(
      ranges.map(({ typed, addresses }) => [typed, addresses.map((at) => cpu.memory.read(at))]),
    ),
    stdout: decodeBytes(Uint8Array.from(devices.output)),
  };
}

/** Grades one file, folder or archive for an assignment, given by name or folder. No deadline applies. */
export async function grade(assignment: string, path: string, options: GradeOptions = {}): Promise<SubmissionResult> {
  const { seed, publicOnly = false, forStudent, repair, allowUnsandboxed } = options;
  const opened = openAssignment(assignment);
  const submission = submissionAt(path);
  const grader = await prepareGrader(opened, {
    seed: seedOf(opened, seed),
    publicOnly,
    repair,
    allowUnsandboxed,
    generators: GENERATORS,
  });
  const result = storedView(await gradeSubmission(grader, submission));
  return forStudent ? studentView(result) : result;
}

/** Does all that `asmgrade grade` does, and prints nothing. It resolves to what `results.json` holds. */
export async function gradeClass(
  assignment: string,
  submissions?: string,
  options?: GradeClassOptions,
): Promise<ClassResult> {
  // Loaded here, so that a program which grades no class starts sooner.
  return (await import("@asmgrade/grading")).gradeClass(assignment, submissions, options);
}
