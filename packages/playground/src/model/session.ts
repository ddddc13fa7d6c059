import { encodeText } from "@asmgrade/base";
import { breakAddress } from "@asmgrade/machines";
import { CannotStart, Program, type SuiteTest, startCase } from "@asmgrade/program-grader/core";
import { DEFAULT_MAX_STEPS, type StepRecord } from "@asmgrade/simulator";
import { type Cell, presetCell, presetKey } from "./cells.ts";
import { Debugger } from "./debugger.ts";
import type { Workspace } from "./workspace.ts";

const SLICE_MILLISECONDS = 25;
const STEPS_BETWEEN_CLOCK_READINGS = 1000;

export interface LoadedTest {
  test: SuiteTest;
  caseIndex: number;
}

/** The open program, assembled, and the run of it that the controls drive. */
export class Session {
  program: Program;
  /** Undefined when the program cannot run, and `obstacle` says why. */
  debugger: Debugger | undefined;
  obstacle = "";
  /** The test that runs start from, in place of the presets and the typed input. */
  loaded: LoadedTest | undefined;
  /** Why a run that could go on is standing still. */
  pause: "breakpoint" | "budget" | undefined;
  private nextSlice: ReturnType<typeof setTimeout> | undefined;
  /** How many steps had run when the last command began. */
  private stepsBefore = 0;
  private input: Uint8Array = new Uint8Array();

  constructor(
    private readonly workspace: Workspace,
    private readonly onProgress: () => void,
  ) {
    this.program = this.assembled();
    this.reset();
  }

  get isRunning(): boolean {
    return this.nextSlice !== undefined;
  }

  /** Whether there is a run, going or standing, that starting again would lose. */
  get hasRun(): boolean {
    return (this.debugger?.cpu.steps ?? 0) > 0 || this.pause !== undefined;
  }

  /** A run pauses after this many steps, in case nobody is watching it. */
  get budget(): number {
    return (this.loaded && this.workspace.assignment?.suite?.maxSteps) ?? DEFAULT_MAX_STEPS;
  }

  /** The steps of the last command, as far back as they are remembered. */
  get recentSteps(): StepRecord[] {
    if (!this.debugger || this.isRunning) return [];
    return this.debugger.latest(this.debugger.cpu.steps - this.stepsBefore);
  }

  assemble(): void {
    this.program = this.assembled();
    this.reset();
  }

  load(test: LoadedTest | undefined): void {
    this.loaded = test;
    this.reset();
  }

  reset(): void {
    this.interrupt();
    this.input = encodeText(this.workspace.work.input);
    try {
      this.debugger = this.startTest() ?? this.startFreely();
    } catch (error) {
      if (!(error instanceof CannotStart)) throw error;
      this.debugger = undefined;
      this.obstacle = error.message;
    }
  }

  interrupt(): void {
    clearTimeout(this.nextSlice);
    this.nextSlice = undefined;
    this.pause = undefined;
  }

  step(): void {
    this.move((active) => active.advance(1));
  }

  back(): void {
    this.move((active) => active.back());
  }

  /** Goes on to a breakpoint or the end. A run that has ended starts again. */
  run(): void {
    if (this.debugger?.stop) this.reset();
    const cpu = this.debugger?.cpu;
    if (!cpu) return;
    const breaksAtOnce = cpu.steps === 0 && this.pause !== "breakpoint" && this.breakpoints().has(cpu.pc);
    this.interrupt();
    this.stepsBefore = cpu.steps;
    if (breaksAtOnce) this.pause = "breakpoint";
    else this.slice(cpu.steps + this.budget, true);
  }

  /** From the start to just after a step, past any breakpoint. */
  runTo(steps: number): void {
    this.reset();
    this.stepsBefore = steps - 1;
    this.slice(steps, false);
  }

  /** Before the first step an edit becomes a preset, which every later run starts with. */
  edit(cell: Cell, value: number): void {
    this.debugger?.edit(cell, value);
    if (this.loaded || this.debugger?.cpu.steps !== 0) return;
    this.workspace.draft.change({ presets: { ...this.workspace.work.presets, [presetKey(cell)]: value } });
  }

  dropPreset(key: string): void {
    const { [key]: _, ...presets } = this.workspace.work.presets;
    this.workspace.draft.change({ presets });
    this.reset();
  }

  /** A run that is under way reads on in the new text. */
  setInput(input: string): void {
    this.workspace.draft.change({ input });
    this.input = encodeText(input);
  }

  private assembled(): Program {
    const { machine, fileName, work } = this.workspace;
    return new Program(machine, fileName, work.source);
  }

  private startTest(): Debugger | undefined {
    const suite = this.workspace.assignment?.suite;
    const testCase = this.loaded?.test.cases[this.loaded.caseIndex];
    if (!suite || !testCase) return undefined;
    const { cpu, devices } = startCase(this.program, suite, testCase);
    return new Debugger(cpu, (position) => devices.inputAt(position));
  }

  private startFreely(): Debugger {
    const cpu = this.program.cpu();
    cpu.reset();
    for (const [key, value] of Object.entries(this.workspace.work.presets)) {
      presetCell(this.program, cpu, key)?.write(value);
    }
    return new Debugger(cpu, (position) => this.input[position]);
  }

  private breakpoints(): Set<number> {
    return new Set(this.workspace.work.breakpoints.flatMap((line) => breakAddress(this.program.assembly, line) ?? []));
  }

  private move(command: (active: Debugger) => void): void {
    this.interrupt();
    this.attempt(command);
    this.stepsBefore = (this.debugger?.cpu.steps ?? 0) - 1;
  }

  /** Runs for a moment, then lets the page draw and take clicks. */
  private slice(lastStep: number, heedsBreakpoints: boolean): void {
    const deadline = performance.now() + SLICE_MILLISECONDS;
    const breakpoints = heedsBreakpoints ? this.breakpoints() : undefined;
    this.nextSlice = undefined;
    this.attempt((active) => {
      do {
        const count = Math.min(STEPS_BETWEEN_CLOCK_READINGS, lastStep - active.cpu.steps);
        if (active.advance(count, breakpoints)) this.pause = "breakpoint";
        else if (heedsBreakpoints && !active.stop && active.cpu.steps >= lastStep) this.pause = "budget";
        if (this.pause || active.stop || active.cpu.steps >= lastStep) return;
      } while (performance.now() < deadline);
      this.nextSlice = setTimeout(() => {
        this.slice(lastStep, heedsBreakpoints);
        this.onProgress();
      });
    });
  }

  /** An instruction that an assignment adds may throw, which is no fault of the program's. */
  private attempt(command: (active: Debugger) => void): void {
    try {
      if (this.debugger) command(this.debugger);
    } catch (error) {
      this.debugger = undefined;
      this.obstacle = `The simulator failed, through no fault of your program. Please tell your instructor. ${error}`;
    }
  }
}
