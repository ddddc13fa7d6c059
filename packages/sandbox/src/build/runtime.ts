import { isDeepStrictEqual } from "node:util";
import { decodeBytes, latin1 } from "@asmgrade/base";
import type { BoxOptions } from "../box/box.ts";
import { succeeded } from "../box/ending.ts";
import type { BuiltProgram, RunRequest, RunResult } from "../built-program.ts";
import { toolsNamedIn } from "../host/toolchain.ts";
import { KB, type Limits, RUN_LIMITS, withLimits } from "../limits.ts";
import { SandboxError } from "../sandbox-error.ts";
import { absenceIn } from "./absences.ts";
import { languagesIn } from "./blame.ts";
import { linesOf } from "./causes.ts";
import type { BuildNote } from "./fault.ts";
import type { SourceLanguage } from "./languages.ts";
import type { Source } from "./sources.ts";
import type { Start } from "./start.ts";
import { type Banner, bannerOf, runTrial } from "./trial.ts";

const RUNTIMES: Record<string, SourceLanguage> = {
  java: "Java",
  python: "Python",
  python3: "Python",
  node: "JavaScript",
};

/** How a loader, a shell or a runtime says that it could not start. */
const FAILED_START =
  /libjvm|jvm\.cfg|initialization of (VM|boot layer)|create the Java Virtual Machine|Java Runtime Environment|Fatal Python error|error while loading shared|symbol lookup error|Fatal process|cannot execute|exec: .*: /i;
const START_BYTES = 2 * KB;
const TAIL_BYTES = 8 * KB;
/** A program can look like a failed start as often as it likes, and each look costs us runs. */
const MAX_EXPERIMENTS = 4;

/** The languages whose runtimes `start` needs. A binary needs the loader and the library of C or C++. */
function languagesOf(start: Start, sources: Source[], { toolchain }: BoxOptions): SourceLanguage[] {
  const present = languagesIn(sources, toolchain);
  const named = [...toolsNamedIn(start.run.join(" ")), ...start.tools].map((tool) => RUNTIMES[tool]);
  const interpreted = present.filter((language) => named.includes(language));
  const native = present.filter((language) => language.startsWith("C")).slice(-1);
  return [interpreted, native].find((languages) => languages.length > 0) ?? present;
}

function looksLikeFailedStart({ ending, stdout, stderr }: RunResult): boolean {
  if (ending.kind === "exit" && (ending.code === 126 || ending.code === 127)) return true;
  return [stdout, stderr].some((bytes) => FAILED_START.test(decodeBytes(bytes.subarray(0, START_BYTES))));
}

function without(banner: Uint8Array, output: Uint8Array): Uint8Array {
  return Buffer.compare(banner, output.subarray(0, banner.length)) === 0 ? output.subarray(banner.length) : output;
}

/**
 * Runs a program, and tells its failures from those of the runtime beneath it. Only a trial of a right program, in
 * another sandbox, can blame the host. What the student's program prints decides no more than when to hold one.
 */
export class Runtime {
  /** What the runs showed that the program needs and this host lacks. */
  readonly notes: BuildNote[] = [];
  private readonly languages: SourceLanguage[];
  private limits: Limits = RUN_LIMITS;
  private readonly banners = new Map<SourceLanguage, Banner>();
  private failedStarts = 0;
  private repeatedFailures = 0;
  private readonly failures = new Map<string, number>();
  private readonly examined = new Set<string>();

  constructor(
    private readonly program: BuiltProgram,
    start: Start,
    private readonly sources: Source[],
    private readonly options: BoxOptions,
  ) {
    this.languages = languagesOf(start, sources, options);
  }

  async run(request: RunRequest = {}): Promise<RunResult> {
    this.limits = withLimits(RUN_LIMITS, request.limits);
    for (const language of this.languages) {
      if (!this.banners.has(language)) this.banners.set(language, await bannerOf(language, this.options));
    }
    let result = await this.program.run(request);
    if (!succeeded(result.ending) && looksLikeFailedStart(result) && this.failedStarts++ < MAX_EXPERIMENTS) {
      await this.requireWorking();
      // The runtime works, but may not have a moment ago.
      result = await this.program.run(request);
    } else if (this.isSecondOfItsKind(result) && this.repeatedFailures++ < MAX_EXPERIMENTS) await this.requireWorking();
    await this.noteAbsence(result, request.hidden);
    for (const { stdout, stderr } of this.banners.values())
      result = { ...result, stdout: without(stdout, result.stdout), stderr: without(stderr, result.stderr) };
    return result;
  }

  /** Throws if a right program does not run. Call it after the last run too, as a runtime can break at any time. */
  async requireWorking(): Promise<void> {
    for (const [language, before] of this.banners) {
      const banner = await runTrial(language, this.options, { limits: this.limits });
      if (isDeepStrictEqual(banner, before)) continue;
      const said = decodeBytes(Buffer.concat([banner.stdout, banner.stderr]).subarray(0, START_BYTES));
      throw new SandboxError(
        `What ${language} prints of its own accord on this host changed during marking.\n${said}`.trim(),
      );
    }
  }

  /** Whatever its words, a broken runtime answers every input alike. */
  private isSecondOfItsKind({ ending, stdout, stderr, files }: RunResult): boolean {
    if (succeeded(ending) && (stdout.length > 0 || Object.keys(files).length > 0)) return false;
    const starts = [stdout, stderr].map((bytes) => latin1(bytes.subarray(0, START_BYTES)));
    const kind = JSON.stringify([ending, starts]);
    const count = (this.failures.get(kind) ?? 0) + 1;
    this.failures.set(kind, count);
    return count === 2;
  }

  private async noteAbsence({ ending, stderr }: RunResult, hidden: boolean | undefined): Promise<void> {
    if (ending.kind !== "exit" || ending.code === 0 || this.notes.length > 0) return;
    const lines = linesOf(decodeBytes(stderr.subarray(-TAIL_BYTES)));
    const error = lines.findLast((line) => /^\w*Error\b/.test(line));
    if (!error || this.examined.has(error)) return;
    this.examined.add(error);
    const message = await absenceIn(lines, this.sources, this.options);
    if (message) this.notes.push({ message, reviewIf: "lost-points", ...(hidden && { hidden }) });
  }
}
