import { encodeText } from "@asmgrade/base";
import { breakAddress, startRun } from "@asmgrade/machines";
import { CannotStart, Program, type SuiteTest, startCase } from "@asmgrade/program-grader/core";
import { BufferedDevices, DEFAULT_MAX_STEPS, ReversibleRun, type Sliced, type StepRecord } from "@asmgrade/simulator";
import { type Cell, presetKey, presetSetup } from "./cells.ts";
import type { Workspace } from "./workspace.ts";

const RECORDED_STEPS = 10_000;
const MILLISECONDS_BETWEEN_DRAWINGS = 25;

export interface LoadedTest {
  test: SuiteTest;
  caseIndex: number;
}

/** The open program, assembled, and the run of it that the controls drive. */
export class Session {
  program: Program;
  /** Undefined when the program cannot run, and `obstacle` says why. */
  run: ReversibleRun | undefined;
  obstacle = "";
  /** The test that runs start from, in place of the presets and the typed input. */
  loaded: LoadedTest | undefined;
  /** Why a run that could go on is standing still. */
  pause: "breakpoint" | "budget" | undefined;
  /** The command that is under way. */
  private command: Sliced | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  /** How many steps had run when the last command began. */
  private stepsBefore = 0;

  constructor(
    private readonly workspace: Workspace,
    private readonly onProgress: () => void,
  ) {
    this.program = this.assembled();
    this.reset();
  }

  get isRunning(): boolean {
    return this.command !== undefined;
  }

  /** Whether there is a run, going or standing, that starting again would lose. */
  get hasRun(): boolean {
    return (this.run?.cpu.steps ?? 0) > 0 || this.pause !== undefined;
  }

  /** A run pauses after this many steps, in case nobody is watching it. */
  get budget(): number {
    return (this.loaded && this.workspace.assignment?.suite?.maxSteps) ?? DEFAULT_MAX_STEPS;
  }

  /** The steps of the last command, as far back as they are recorded. */
  get recentSteps(): StepRecord[] {
    return this.run && !this.isRunning ? this.run.latest(this.run.cpu.steps - this.stepsBefore) : [];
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
    clearTimeout(this.timer);
    this.command = undefined;
    this.pause = undefined;
    try {
      this.run = new ReversibleRun({
        start: this.startFunction(),
        recordedSteps: RECORDED_STEPS,
        joinsErrorOutput: true,
      });
      this.passInput();
    } catch (error) {
      if (!(error instanceof CannotStart)) throw error;
      this.run = undefined;
      this.obstacle = error.message;
    }
  }

  /** Ends the command that is under way. A replay goes on, as cutting it short would lose the person's place. */
  interrupt(): void {
    if (this.run?.isReplaying) return;
    this.run?.interrupt();
    this.proceed(Number.POSITIVE_INFINITY);
    this.pause = undefined;
  }

  step(): void {
    this.begin((run) => this.moveAndMarkLastStep(run, run.forward(1)));
  }

  back(): void {
    this.begin((run) => this.moveAndMarkLastStep(run, run.back(1)));
  }

  /** Goes on to a breakpoint or the end. A run that has ended starts again. */
  continue(): void {
    if (this.run?.stop) this.reset();
    const wasAtBreakpoint = this.pause === "breakpoint";
    this.begin((run) => this.runOn(run, wasAtBreakpoint));
  }

  /** From the start to just after a step, past any breakpoint. */
  runTo(steps: number): void {
    this.reset();
    this.begin((run) => this.moveAndMarkLastStep(run, run.forward(steps)));
  }

  /** Before the first step an edit becomes a preset, which every later run starts with. */
  edit(cell: Cell, value: number): void {
    this.run?.edit(cell.location, value);
    if (this.loaded || this.run?.cpu.steps !== 0) return;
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
    this.passInput();
  }

  private assembled(): Program {
    const { machine, fileName, work } = this.workspace;
    return new Program(machine, fileName, work.source);
  }

  /** It holds on to the test or the presets of this moment, as every replay must start alike. */
  private startFunction() {
    const { program, loaded } = this;
    const { assignment, work } = this.workspace;
    const [suite, testCase] = [assignment?.suite, loaded?.test.cases[loaded.caseIndex]];
    if (suite && testCase) return () => startCase(program, suite, testCase);
    const cpu = program.cpu();
    const setup = presetSetup(program, cpu, work.presets);
    return () => {
      const devices = new BufferedDevices();
      startRun(cpu, { ...setup, devices });
      return { cpu, devices };
    };
  }

  private passInput(): void {
    if (this.run && !this.loaded) this.run.input = encodeText(this.workspace.work.input);
  }

  private breakpoints(): number[] {
    return this.workspace.work.breakpoints.flatMap((line) => breakAddress(this.program.assembly, line) ?? []);
  }

  private *moveAndMarkLastStep(run: ReversibleRun, move: Sliced<unknown>): Sliced {
    yield* move;
    this.stepsBefore = run.cpu.steps - 1;
  }

  private *runOn(run: ReversibleRun, wasAtBreakpoint: boolean): Sliced {
    const { steps, pc } = run.cpu;
    this.stepsBefore = steps;
    if (steps === 0 && !wasAtBreakpoint && this.breakpoints().includes(pc)) {
      this.pause = "breakpoint";
      return;
    }
    const { hit } = yield* run.forward(this.budget, () =>
      this.breakpoints().map((address) => ({ kind: "break", address })),
    );
    if (!run.stop) this.pause = hit.length > 0 ? "breakpoint" : "budget";
    // The page tells of the last steps, of which a program that ended at full speed has left no record.
    yield* run.back(0);
  }

  /** During a replay, no other command begins. */
  private begin(command: (run: ReversibleRun) => Sliced): void {
    this.interrupt();
    this.command ??= this.run && command(this.run);
    this.proceed(MILLISECONDS_BETWEEN_DRAWINGS);
  }

  /** Goes on with the command for a time, then lets the page draw and take clicks. */
  private proceed(milliseconds: number): void {
    const deadline = performance.now() + milliseconds;
    clearTimeout(this.timer);
    try {
      while (this.command && performance.now() < deadline) if (this.command.next().done) this.command = undefined;
    } catch (error) {
      // An instruction that an assignment adds may throw.
      this.run = this.command = undefined;
      this.obstacle = `The simulator failed, through no fault of your program. Please tell your instructor. ${error}`;
    }
    if (!this.command) return;
    this.timer = setTimeout(() => {
      this.proceed(milliseconds);
      if (!this.run?.isReplaying) this.onProgress();
    });
  }
}
