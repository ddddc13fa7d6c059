import { type ChildProcess, fork } from "node:child_process";
import { counted } from "@asmgrade/formats";
import type { ProcessOptions, Reply, Request } from "./protocol.ts";

const PREPARE_SECONDS = 300;
const EXIT_MILLISECONDS = 1000;
/** A timer set for longer fires at once. */
const LONGEST_TIMER = 2 ** 31 - 1;

/** One child process with a prepared grader. After a crash or a hang, the next request starts another. */
export class GradingProcess {
  private child: ChildProcess | undefined;
  private isClosed = false;

  constructor(private readonly options: ProcessOptions) {}

  /** One at a time. Without `seconds`, it has as long as preparing does. */
  async ask(request: Request, seconds = this.prepareSeconds): Promise<Reply> {
    if (this.isClosed) return new Promise(() => {});
    if (this.child) return this.exchange(this.child, request, seconds);
    const child = this.start();
    const prepared = await this.exchange(child, { kind: "prepare", setup: this.options.setup }, this.prepareSeconds);
    if ("value" in prepared) return this.exchange(child, request, seconds);
    this.discard(child);
    return prepared;
  }

  async close(): Promise<void> {
    this.isClosed = true;
    const { child } = this;
    if (!child) return;
    const exited = new Promise((resolve) => child.once("exit", resolve));
    // A clean exit lets the sandbox tidy up.
    if (child.connected) child.disconnect();
    const timer = setTimeout(() => child.kill("SIGKILL"), EXIT_MILLISECONDS);
    await exited;
    clearTimeout(timer);
  }

  private get prepareSeconds(): number {
    return Math.max(PREPARE_SECONDS, this.options.timeoutSeconds ?? 0);
  }

  private start(): ChildProcess {
    const [script, ...args] = this.options.command;
    const child = fork(script, args, {
      // Ctrl-C must not reach a student's program, where it would pass for that program's crash.
      detached: process.platform !== "win32",
      // Whatever an instructor's module prints stays out of our data.
      stdio: ["ignore", 2, 2, "ipc"],
      serialization: "advanced",
    });
    for (const event of ["exit", "error"]) child.on(event, () => this.discard(child));
    this.child = child;
    return child;
  }

  private discard(child: ChildProcess): void {
    child.kill("SIGKILL");
    if (this.child === child) this.child = undefined;
  }

  private exchange(child: ChildProcess, request: Request, seconds: number): Promise<Reply> {
    return new Promise((resolve) => {
      const settle = (reply: Reply) => {
        clearTimeout(timer);
        child.off("message", settle).off("exit", onExit).off("error", onError);
        if (!this.isClosed) resolve(reply);
      };
      const onExit = (code: number | null, signal: string | null) => {
        const how = signal
          ? `was killed by ${signal}`
          : `exited with code ${code}; look for a crash or a call of \`process.exit\` in the assignment's modules`;
        settle({ failure: `the grading process ${how}`, blame: signal ? undefined : "assignment" });
      };
      const onError = ({ message }: Error) => settle({ failure: `the grading process was lost: ${message}` });
      const timer = setTimeout(
        () => {
          this.discard(child);
          settle({
            failure: `grading was stopped after ${counted(seconds, "second")}; to allow more, raise --timeout`,
          });
        },
        Math.min(seconds * 1000, LONGEST_TIMER),
      );
      child.on("message", settle).on("exit", onExit).on("error", onError);
      // A process that could not start has no channel, and reports that as an error.
      if (child.connected) child.send(request);
    });
  }
}
