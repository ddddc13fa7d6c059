import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { watchDenials } from "../host/shortages.ts";
import { fullDisk } from "../host/temporary-folder.ts";
import { KB, type Limits } from "../limits.ts";
import { watchFolder } from "./folder-watch.ts";
import { type Launch, planLaunch, type Site } from "./launch.ts";
import { Meter, SAMPLE_MS } from "./meter.ts";
import { type Answer, runRequest } from "./protocol.ts";
import { openStreams, type Streams } from "./streams.ts";
import { Supervisor } from "./supervisor.ts";
import { hideByMode, sharedPlacesCleaner } from "./user-isolation.ts";
import type { Workspace } from "./workspace.ts";

/** A shorter run cannot have started many processes, and is spared the search for them. */
const BRIEF_RUN_MS = 15;
const RESTART_DELAYS_MS = [50, 250];
/** A host that forbids namespaces will forbid them again. */
const REFUSED = /permission|not permitted|not allow/i;

export interface Command {
  words: readonly string[];
  limits: Limits;
  stdin: Uint8Array | string;
  capAddressSpace: boolean;
}

/** What was seen of one execution, before anybody is blamed. */
export interface Observed {
  /** Absent if the supervisor died. */
  answer: Answer | undefined;
  /** What a supervisor that died had said. */
  finalOutput: string;
  passed: ReturnType<Meter["record"]>;
  /** The message for a disk that was full at some time. */
  diskFault: string | undefined;
  /** The message for memory or processes that the kernel denied meanwhile, to this program or another. */
  denial: string | undefined;
  /** A signal held up one of its processes. */
  wasStopped: boolean;
  seconds: number;
  stdout: Uint8Array;
  stderr: Uint8Array;
}

/** Executes commands one at a time, in a sandbox that it keeps for as long as none of them has changed it. */
export class Executor {
  private readonly launch: Launch;
  private readonly clearSharedPlaces: (() => void) | undefined;
  private running: { supervisor: Supervisor; generation: number; settings: string } | undefined;

  constructor(
    private readonly site: Site,
    private readonly workspace: Workspace,
  ) {
    const { isolation, account } = site;
    this.launch = planLaunch(site);
    if (isolation === "user" && account !== undefined) this.clearSharedPlaces = sharedPlacesCleaner(account);
  }

  /** When this returns, every process of the command has been killed. */
  async execute(command: Command): Promise<Observed> {
    const { isolation, hiddenPaths, toolPaths, scratch, account } = this.site;
    if (isolation === "user") hideByMode(hiddenPaths, toolPaths, scratch);
    const supervisor = await this.ready();
    const { root } = this.workspace;
    const streams = openStreams(root, account, command.stdin);
    try {
      // A program that runs as we do owns the folder that holds its own.
      const canChangeRoot = account === undefined && this.launch.confined;
      const rootChanged = await watchFolder(root, canChangeRoot ? join(scratch, "clock") : undefined);
      const observed = await this.supervise(supervisor, command, streams);
      if (rootChanged()) this.workspace.discardRoot();
      if (supervisor.alive && supervisor.settings !== this.running?.settings) await this.stop();
      return { ...observed, ...streams.read(command.limits.outputKb * KB) };
    } finally {
      streams.remove();
      this.clearSharedPlaces?.();
    }
  }

  /** The next command gets new namespaces and a new supervisor. */
  async stop(): Promise<void> {
    await this.running?.supervisor.stop();
    this.running = undefined;
  }

  private async ready(): Promise<Supervisor> {
    const { generation } = this.workspace;
    if (this.running?.supervisor.alive && this.running.generation === generation) return this.running.supervisor;
    await this.stop();
    const supervisor = await this.start(RESTART_DELAYS_MS);
    this.running = { supervisor, generation, settings: supervisor.settings };
    return supervisor;
  }

  /** The kernel frees namespaces some time after their last use, so a busy host can be short of them for a moment. */
  private async start([delay, ...later]: number[]): Promise<Supervisor> {
    try {
      return await Supervisor.start(this.launch, this.site.account);
    } catch (error) {
      if (delay === undefined || REFUSED.test(String(error))) throw error;
      await sleep(delay);
      return this.start(later);
    }
  }

  private async supervise(supervisor: Supervisor, { words, limits, capAddressSpace }: Command, streams: Streams) {
    const request = runRequest(words, limits, { memory: capAddressSpace, processes: this.launch.countsProcesses });
    const denied = watchDenials();
    const startedAt = performance.now();
    const meter = new Meter(limits, startedAt);
    let passed: Observed["passed"];
    let diskFault: string | undefined;
    let wasStopped = false;
    let failure: unknown;
    const measure = (findProcesses: boolean) => {
      // The disk comes first, so that a program which filled it is then seen to have passed its limit.
      diskFault ??= fullDisk(this.site.scratch);
      const processes = findProcesses ? supervisor.programProcesses() : [];
      wasStopped ||= processes.some(({ isStopped }) => isStopped);
      const diskBytes = this.workspace.growth(streams.inodes);
      passed ??= meter.record({ processes, outputBytes: streams.longestOutput(), diskBytes }, performance.now());
    };
    const watcher = setInterval(() => {
      try {
        measure(true);
      } catch (error) {
        failure ??= error;
      }
      if (passed || failure) void supervisor.stop();
    }, SAMPLE_MS);
    try {
      const answer = await supervisor.ask(request);
      if (failure) throw failure;
      const milliseconds = performance.now() - startedAt;
      measure(milliseconds > BRIEF_RUN_MS);
      const { finalOutput } = supervisor;
      return { answer, finalOutput, passed, diskFault, denial: denied(), wasStopped, seconds: milliseconds / 1000 };
    } finally {
      clearInterval(watcher);
      await supervisor.sweep();
    }
  }
}
