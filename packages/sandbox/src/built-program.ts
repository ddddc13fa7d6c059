import { encodeText } from "@asmgrade/base";
import type { Box, Execution } from "./box/box.ts";
import { type Ending, limitEnding } from "./box/ending.ts";
import { KB, type Limits, RUN_LIMITS, withLimits } from "./limits.ts";
import { asOurFailure } from "./sandbox-error.ts";

export interface RunRequest {
  args?: readonly string[];
  stdin?: Uint8Array | string;
  /** Written into the working folder first, by relative path. */
  files?: Readonly<Record<string, Uint8Array | string>>;
  /** Files to read back. A copy that came with the submission or its build is deleted first. */
  collect?: readonly string[];
  limits?: Partial<Limits>;
  /** The input is secret: the next run that is not gets a new sandbox. */
  hidden?: boolean;
}

export interface RunResult extends Execution {
  /** Those of `collect` that the program left as plain files. */
  files: Record<string, Uint8Array>;
}

const MAX_TIMEOUTS = 3;

const isTimeout = (ending: Ending) => ending.kind === "limit" && ["cpu-time", "wall-time"].includes(ending.limit);

/** A built submission. Each run starts from the tree as the build left it; runs asked for together take turns. */
export class BuiltProgram {
  private timeouts = 0;
  private sawHiddenInput = false;
  private lastTurn: Promise<unknown> = Promise.resolve();
  private disposal: Promise<void> | undefined;

  constructor(
    private readonly box: Box,
    /** As a student would type it. */
    readonly command: string,
    /** The build that worked, likewise; undefined for a script, which is only checked. */
    readonly buildCommand: string | undefined,
    private readonly argv: readonly string[],
  ) {}

  run(request: RunRequest = {}): Promise<RunResult> {
    if (this.disposal) return Promise.reject(new Error("the program has been disposed of"));
    return this.inTurn(() => this.runNow(request));
  }

  /** Ends the sandbox and removes its files. Node does not exit until this is called. */
  dispose(): Promise<void> {
    this.disposal ??= this.inTurn(() => this.box.close());
    return this.disposal;
  }

  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.lastTurn.then(() => asOurFailure(work));
    this.lastTurn = result.catch(() => {});
    return result;
  }

  private async runNow(request: RunRequest): Promise<RunResult> {
    if (this.timeouts >= MAX_TIMEOUTS) {
      const ending: Ending = { kind: "not-run", timeouts: this.timeouts };
      return { ending, stdout: new Uint8Array(), stderr: new Uint8Array(), files: {} };
    }
    const limits = withLimits(RUN_LIMITS, request.limits);
    const { args = [], stdin = "", hidden = false } = request;
    if (this.sawHiddenInput && !hidden) await this.box.renew();
    this.sawHiddenInput = hidden;
    const execution = await this.box.run([...this.argv, ...args], limits, stdin, () => this.prepare(request));
    if (isTimeout(execution.ending)) this.timeouts++;
    return this.withFiles(execution, request.collect ?? [], limits);
  }

  private prepare({ files = {}, collect = [] }: RunRequest): void {
    const { workspace } = this.box;
    workspace.restore();
    for (const path of collect) workspace.remove(path);
    for (const [path, content] of Object.entries(files)) {
      workspace.add({ path, bytes: typeof content === "string" ? encodeText(content) : content });
    }
  }

  private withFiles(execution: Execution, collect: readonly string[], limits: Limits): RunResult {
    const maxBytes = limits.outputKb * KB;
    const result: RunResult = { ...execution, files: {} };
    for (const path of collect) {
      const bytes = this.box.workspace.read(path, maxBytes + 1);
      if (!bytes) continue;
      result.files[path] = bytes.subarray(0, maxBytes);
      if (bytes.length > maxBytes && result.ending.kind !== "limit") result.ending = limitEnding("output", limits);
    }
    return result;
  }
}
