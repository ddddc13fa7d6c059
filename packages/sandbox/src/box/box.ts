import { existsSync } from "node:fs";
import { join } from "node:path";
import { latin1 } from "@asmgrade/formats";
import { type Isolation, isRoot } from "../host/isolation.ts";
import { type Toolchain, toolchainPaths } from "../host/toolchain.ts";
import { describeLimit, KB, type LimitName, type Limits } from "../limits.ts";
import { SandboxError } from "../sandbox-error.ts";
import { type Account, claimAccount } from "./account.ts";
import { type Ending, succeeded } from "./ending.ts";
import { hideByMode } from "./hide-by-mode.ts";
import { type Launch, planLaunch, type Site } from "./launch.ts";
import { Meter, SAMPLE_MS } from "./meter.ts";
import { canSeeProcesses, type ProcessFacts } from "./processes.ts";
import { type Answer, endingOf, runRequest } from "./protocol.ts";
import { makeScratch, requireFreeSpace } from "./scratch.ts";
import { Streams } from "./streams.ts";
import { Supervisor } from "./supervisor.ts";
import { calledMarker, writeToolFolder } from "./tool-folder.ts";
import { removeTree } from "./tree.ts";
import { Workspace } from "./workspace.ts";

export interface BoxOptions {
  isolation: Isolation;
  toolchain: Toolchain;
  hiddenPaths: readonly string[];
  /** Absent tools to replace with scripts that note being called. */
  standIns?: readonly string[];
}

export interface Execution {
  ending: Ending;
  stdout: Uint8Array;
  stderr: Uint8Array;
}

const SIGNAL_LIMITS: Record<string, LimitName> = { SIGXCPU: "cpu-time", SIGXFSZ: "disk" };
/** The last words of C++, Java, Python and Node when they are refused memory. */
const OUT_OF_MEMORY = /instance of 'std::bad_alloc'|java\.lang\.OutOfMemoryError|^MemoryError|heap out of memory/m;
const LAST_WORDS_BYTES = 8 * KB;
/** A shorter run cannot have started many processes, and is spared the search for them. */
const BRIEF_RUN_MS = 15;

export function limitEnding(limit: LimitName, limits: Limits): Ending {
  return { kind: "limit", limit, description: describeLimit(limit, limits) };
}

/** How a run ended that the meter did not stop. No answer means that the program killed its supervisor. */
function ownEnding(answer: Answer | undefined, stderr: Uint8Array, limits: Limits): Ending {
  if (!answer) return { kind: "signal", signal: "SIGKILL" };
  const lastWords = latin1(stderr.subarray(-LAST_WORDS_BYTES));
  const ending = endingOf(answer, lastWords);
  if (!succeeded(ending) && OUT_OF_MEMORY.test(lastWords)) return limitEnding("memory", limits);
  const limit = ending.kind === "signal" && SIGNAL_LIMITS[ending.signal];
  return limit ? limitEnding(limit, limits) : ending;
}

/** One submission's sandbox: a scratch folder in which commands run under limits, one at a time. */
export class Box {
  readonly workspace: Workspace;
  /** Off for programs that reserve terabytes which they never use. The meter still limits what they do use. */
  capAddressSpace = true;
  private readonly streams: Streams;
  private readonly launch: Launch;
  private supervisor: Supervisor | undefined;

  static async open(options: BoxOptions): Promise<Box> {
    if (process.platform === "win32") throw new SandboxError("Programs cannot be run on Windows itself. Use WSL.");
    const { isolation, toolchain, hiddenPaths } = options;
    const account = isolation !== "none" && isRoot() && canSeeProcesses ? await claimAccount() : undefined;
    let scratch: string | undefined;
    try {
      scratch = makeScratch(account?.id);
      writeToolFolder(join(scratch, "bin"), toolchain, options.standIns ?? []);
      const site = { isolation, scratch, account: account?.id, toolPaths: toolchainPaths(toolchain), hiddenPaths };
      return new Box(site, account);
    } catch (error) {
      account?.release();
      if (scratch) removeTree(scratch);
      throw error;
    }
  }

  private constructor(
    private readonly site: Site,
    private readonly account: Account | undefined,
  ) {
    this.launch = planLaunch(site);
    this.workspace = new Workspace(join(site.scratch, "files"), site.account);
    this.streams = new Streams(site.scratch, site.account);
  }

  /** When this returns, every process of the command has been killed. */
  async execute(command: readonly string[], limits: Limits, stdin: Uint8Array | string = ""): Promise<Execution> {
    const { isolation, hiddenPaths, toolPaths, scratch, account } = this.site;
    if (isolation === "user") hideByMode(hiddenPaths, toolPaths, scratch);
    this.streams.reset(stdin);
    if (!this.supervisor?.alive) {
      await this.stop();
      this.supervisor = await Supervisor.start(this.launch, account);
    }
    const { answer, passed } = await this.supervise(this.supervisor, command, limits);
    // What a program wrote past its limit must not count as a full disk, for it or for its neighbours.
    if (passed === "disk") this.workspace.rewrite();
    requireFreeSpace(scratch);
    if (passed === "starved") throw new SandboxError("This host is too busy to run programs. Grade with fewer --jobs.");
    const { stdout, stderr } = this.streams.read(limits.outputKb * KB);
    return { ending: passed ? limitEnding(passed, limits) : ownEnding(answer, stderr, limits), stdout, stderr };
  }

  wasCalled(standIn: string): boolean {
    return existsSync(join(this.workspace.tmp, calledMarker(standIn)));
  }

  /** The next command gets new namespaces. */
  async stop(): Promise<void> {
    await this.supervisor?.stop();
    this.supervisor = undefined;
  }

  async close(): Promise<void> {
    await this.stop();
    this.streams.close();
    removeTree(this.site.scratch);
    this.account?.release();
  }

  private async supervise(supervisor: Supervisor, command: readonly string[], limits: Limits) {
    const request = runRequest(command, limits, {
      memory: this.capAddressSpace,
      processes: this.launch.countsProcesses,
    });
    const startedAt = performance.now();
    const meter = new Meter(limits, startedAt);
    let passed: ReturnType<Meter["record"]>;
    const measure = (processes: ProcessFacts[]) => {
      const sample = { processes, outputBytes: this.streams.longestOutput(), diskBytes: this.workspace.growth() };
      passed ??= meter.record(sample, performance.now());
    };
    const watcher = setInterval(() => {
      measure(supervisor.programProcesses());
      if (passed) void supervisor.stop();
    }, SAMPLE_MS);
    try {
      const answer = await supervisor.ask(request);
      measure(performance.now() - startedAt > BRIEF_RUN_MS ? supervisor.programProcesses() : []);
      await supervisor.sweep();
      return { answer, passed };
    } finally {
      clearInterval(watcher);
    }
  }
}
