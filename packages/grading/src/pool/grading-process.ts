import { type ChildProcess, fork } from "node:child_process";
import { createInterface } from "node:readline";
import type { Readable } from "node:stream";
import { counted } from "@asmgrade/base";
import { LONGEST_TIMER, MODULE_SECONDS } from "@asmgrade/harness/modules";
import type { Attempt, Failure, GraderFacts } from "../class-runner.ts";
import { GRADING_PROCESS } from "../installation.ts";
import type { HostOptions } from "../options.ts";
import type { PackedSubmission } from "../packed-submission.ts";
import { MARKED, type Reply, type Request, type Setup, STALL_CHANNEL, type Stall } from "./protocol.ts";

const PREPARE_SECONDS = 300;
const SLOW_MILLISECONDS = 10_000;
const EXIT_MILLISECONDS = 1000;
/** Far more than grading needs. Under Node's usual limit, which is higher, a process lets more garbage pile up. */
const HEAP_LIMIT = "--max-old-space-size=1536";

export const CANCELLED: Failure = { failure: "grading was cancelled" };

/** What the processes of one pool share. */
export interface Shared extends Pick<HostOptions, "moduleOutput"> {
  setup: Setup;
  /** How many seconds one submission may take. The default depends on the kind of grader. */
  timeout?: number;
  /** Is told that preparing the assignment is taking long. */
  onSlow(message: string): void;
  /** That of the first process to be ready. All the others must have it too. */
  isolation?: string;
}

function exitFailure(code: number | null, signal: string | null): Failure {
  // Node aborts when its heap is full, which the work did. Any other signal came from outside.
  if (signal)
    return { failure: `the grading process was killed by ${signal}`, blame: signal === "SIGABRT" ? undefined : "host" };
  const advice = "look for a crash or a call of `process.exit` in the assignment's modules";
  return { failure: `the grading process exited with code ${code}; ${advice}`, blame: "assignment" };
}

const lost = ({ message }: Error): Failure => ({ failure: `the grading process was lost: ${message}`, blame: "host" });

/** One child process with a prepared grader, asked one thing at a time. After a crash or a hang, it starts another. */
export class GradingProcess {
  private child: ChildProcess | undefined;
  private facts: GraderFacts | undefined;
  private isClosed = false;
  /** These belong to the request that is under way. */
  private abandon: ((failure: Failure) => void) | undefined;
  private onStall: ((stall: Stall) => void) | undefined;

  constructor(private readonly shared: Shared) {}

  async prepare(): Promise<GraderFacts | Failure> {
    if (this.isClosed) return new Promise(() => {});
    if (this.facts) return this.facts;
    const { setup, isolation, timeout } = this.shared;
    const request = { kind: "prepare", setup, isolation, moduleSeconds: timeout ?? MODULE_SECONDS } as const;
    const reply = await this.exchange(request, Math.max(PREPARE_SECONDS, timeout ?? 0));
    if ("failure" in reply) {
      this.discard();
      return reply;
    }
    const facts: GraderFacts = JSON.parse(reply.value);
    this.shared.isolation ??= facts.isolation;
    if (facts.isolation === this.shared.isolation) {
      this.facts = facts;
      return facts;
    }
    // It started before the level was known. The next is told which to use.
    this.discard();
    if (isolation === undefined) return this.prepare();
    return { failure: `a grading process could not get the isolation level ${isolation}`, blame: "host" };
  }

  /** A submission whose process is lost while it is only being diagnosed is marked again, and not diagnosed. */
  async grade(packed: PackedSubmission, seconds: number, diagnosisFailure?: string): Promise<Attempt> {
    const facts = await this.prepare();
    if ("failure" in facts) return facts;
    let isMarked = false;
    const reply = await this.exchange({ kind: "grade", packed, diagnosisFailure }, seconds, () => {
      isMarked = true;
    });
    if ("value" in reply) return { grading: reply.value, host: facts.host };
    return isMarked && reply !== CANCELLED ? this.grade(packed, seconds, reply.failure) : reply;
  }

  cancel(): void {
    this.abandon?.(CANCELLED);
  }

  async close(): Promise<void> {
    this.isClosed = true;
    const { child } = this;
    if (!child) return;
    const exited = new Promise((resolve) => child.once("exit", resolve).once("error", resolve));
    // A clean exit lets the sandbox tidy up.
    if (child.connected) child.disconnect();
    const timer = setTimeout(() => child.kill("SIGKILL"), EXIT_MILLISECONDS);
    await exited;
    clearTimeout(timer);
  }

  private start(): ChildProcess {
    const [script, ...args] = GRADING_PROCESS;
    const output = this.shared.moduleOutput ?? "ignore";
    const child = fork(script, args, {
      // Node's own flags belong to the program that called us: they may load its code, or name its debugger's port.
      execArgv: /--max.old.space.size/.test(process.env.NODE_OPTIONS ?? "") ? [] : [HEAP_LIMIT],
      // Under `node --watch`, this would have the child list its modules on our channel.
      env: { ...process.env, WATCH_REPORT_DEPENDENCIES: undefined },
      // Ctrl-C must not reach a student's program, where it would pass for that program's crash.
      detached: process.platform !== "win32",
      stdio: ["ignore", output, output, "ipc", "pipe"],
      serialization: "advanced",
    });
    for (const event of ["exit", "error"]) child.on(event, () => this.child === child && this.discard());
    // A process that could not start may have no streams.
    const input = child.stdio?.[STALL_CHANNEL] as Readable | undefined;
    if (input) {
      const lines = createInterface({ input }).on("error", () => {});
      lines.on("line", (line) => this.child === child && this.onStall?.(JSON.parse(line)));
      child.once("exit", () => input.destroy());
    }
    return child;
  }

  private discard(): void {
    this.child?.kill("SIGKILL");
    this.child = undefined;
    this.facts = undefined;
  }

  private async exchange(request: Request, seconds: number, onMarked?: () => void): Promise<Reply> {
    try {
      this.child ??= this.start();
    } catch (error) {
      return lost(error as Error);
    }
    const { child } = this;
    const isPreparing = request.kind === "prepare";
    const tellSlow = (why = "") => isPreparing && this.shared.onSlow(`Still preparing the assignment${why}.`);
    return new Promise((resolve) => {
      let stall: Stall = {};
      const settle = (reply: Reply) => {
        for (const timer of timers) clearTimeout(timer);
        child.off("message", onMessage).off("exit", onExit).off("error", onError);
        this.abandon = this.onStall = undefined;
        if (!this.isClosed) resolve(reply);
      };
      const abandon = (failure: Failure) => {
        this.discard();
        settle(failure);
      };
      const giveUp = () => {
        const work = isPreparing ? "preparing the assignment" : "grading";
        const late = `${work} was stopped after ${counted(seconds, "second")}`;
        const where = stall.waiting ? `, as ${stall.waiting}` : "";
        abandon({
          failure: `${late}${where}; to allow more, raise --timeout`,
          blame: where ? "assignment" : undefined,
        });
      };
      const onMessage = (message: Reply | typeof MARKED) => (message === MARKED ? onMarked?.() : settle(message));
      const onExit = (code: number | null, signal: string | null) => settle(exitFailure(code, signal));
      const onError = (error: Error) => settle(lost(error));
      const timers = [
        setTimeout(giveUp, Math.min(seconds * 1000, LONGEST_TIMER)),
        setTimeout(tellSlow, SLOW_MILLISECONDS),
      ];
      this.abandon = abandon;
      this.onStall = (latest) => {
        stall = latest;
        if (stall.isGivenUp) abandon({ failure: `${stall.failure}`, blame: "assignment" });
        else if (stall.waiting) tellSlow(`: ${stall.waiting}`);
      };
      child.on("message", onMessage).on("exit", onExit).on("error", onError);
      // A process that could not start has no channel, and reports that as an error.
      if (child.connected) child.send(request);
    });
  }
}
