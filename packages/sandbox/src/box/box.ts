import { existsSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { latin1 } from "@asmgrade/base";
import { type Isolation, isRoot } from "../host/isolation.ts";
import { lowInheritedLimit } from "../host/shortages.ts";
import { smallDisk, temporaryFolderFault } from "../host/temporary-folder.ts";
import { type Toolchain, toolchainPaths } from "../host/toolchain.ts";
import type { Limits } from "../limits.ts";
import { asOurFailure, DiskError, SandboxError } from "../sandbox-error.ts";
import { type Account, claimAccount } from "./account.ts";
import { type Ending, succeeded } from "./ending.ts";
import { Executor, type Observed } from "./executor.ts";
import { controlFor, judge, killedFromOutside, mayBeHostFault } from "./interference.ts";
import type { Site } from "./launch.ts";
import { canSeeProcesses } from "./processes.ts";
import { makeScratch } from "./scratch.ts";
import { calledMarker, writeToolFolder } from "./tool-folder.ts";
import { FolderRemover, removeTree } from "./tree.ts";
import { type WorkFile, Workspace } from "./workspace.ts";

export interface BoxOptions {
  isolation: Isolation;
  toolchain: Toolchain;
  hiddenPaths: readonly string[];
  /** Absent tools to replace with scripts that note being called. */
  stubs?: readonly string[];
}

export interface Execution {
  ending: Ending;
  stdout: Uint8Array;
  stderr: Uint8Array;
}

type Input = Uint8Array | string;

/** The pause before each further try of an execution that the host may have spoiled. */
const RETRY_DELAYS_MS = [0, 50];
/** Room that a neighbour has taken usually comes back when its run ends. */
const ROOM_DELAYS_MS = [100, 300, 600];

/** One submission's sandbox: a scratch folder in which commands run under limits, one at a time. */
export class Box {
  readonly workspace: Workspace;
  /** Off for programs that reserve terabytes which they never use. The meter still limits what they do use. */
  capAddressSpace = true;
  private readonly executor: Executor;
  private readonly remover: FolderRemover;

  static async open(options: BoxOptions): Promise<Box> {
    if (process.platform === "win32") throw new SandboxError("Programs cannot be run on Windows itself. Use WSL.");
    const { isolation, toolchain, hiddenPaths } = options;
    const fault = temporaryFolderFault();
    if (fault) throw new DiskError(fault);
    const account = isolation !== "none" && isRoot() && canSeeProcesses ? await claimAccount() : undefined;
    let scratch: string | undefined;
    try {
      scratch = makeScratch(account?.id);
      writeToolFolder(join(scratch, "bin"), toolchain, options.stubs ?? []);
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
    this.remover = new FolderRemover(join(site.scratch, "removing"));
    this.workspace = new Workspace(join(site.scratch, "files"), site.account, this.remover);
    this.executor = new Executor(site, this.workspace);
  }

  /** For a build, or another command whose status says truly whether it worked. It starts from the tree as it is. */
  async execute(command: readonly string[], limits: Limits): Promise<Execution> {
    const tree = this.workspace.snapshot();
    const shortage = smallDisk(this.site.scratch, limits);
    const execution = await this.untilSure(command, limits, "", () => this.workspace.restore(tree));
    if (shortage && execution.ending.kind !== "limit" && !succeeded(execution.ending)) throw new DiskError(shortage);
    return execution;
  }

  /** For a student's program, which may end happily with its output lost. `prepare` makes the tree for each try. */
  async run(command: readonly string[], limits: Limits, stdin: Input, prepare: () => void): Promise<Execution> {
    prepare();
    const { scratch } = this.site;
    for (const delay of ROOM_DELAYS_MS) if (smallDisk(scratch, limits)) await sleep(delay);
    const shortage = smallDisk(scratch, limits) ?? lowInheritedLimit(limits);
    if (shortage) throw new SandboxError(shortage);
    return this.untilSure(command, limits, stdin, prepare);
  }

  wasCalled(stub: string): boolean {
    return existsSync(join(this.workspace.tmp, calledMarker(stub)));
  }

  /** After the workspace is next restored, no folder, namespace or process is left from the commands before. */
  async renew(): Promise<void> {
    await this.executor.stop();
    this.workspace.discardRoot();
  }

  async close(): Promise<void> {
    try {
      await this.executor.stop();
      await this.remover.removed;
      removeTree(this.site.scratch);
    } finally {
      this.account?.release();
    }
  }

  /** A failure that may be the host's is the program's only if it repeats while a right program does not fail. */
  private async untilSure(command: readonly string[], limits: Limits, stdin: Input, reset: () => void) {
    let outcome = await this.attempt(command, limits, stdin);
    for (const delay of RETRY_DELAYS_MS) {
      if (!outcome.hostFault && !mayBeHostFault(outcome)) break;
      await sleep(delay);
      reset();
      outcome = await this.attempt(command, limits, stdin);
    }
    if (outcome.hostFault) throw new SandboxError(outcome.hostFault);
    const { ending, stdout, stderr } = outcome;
    if (mayBeHostFault(outcome)) {
      const code = [command.join(" "), ...this.workspace.savedFiles().map(({ bytes }) => latin1(bytes))];
      const fault = killedFromOutside(outcome, code) ?? (await this.controlFault(limits, outcome));
      if (fault) throw new SandboxError(fault);
    }
    return { ending, stdout, stderr };
  }

  private async controlFault(limits: Limits, suspect: Observed): Promise<string | undefined> {
    const control = controlFor(limits, suspect);
    return control.faultIn(await this.attempt(control.command, control.limits, ""));
  }

  private async attempt(words: readonly string[], limits: Limits, stdin: Input) {
    const observed = await this.executor.execute({ words, limits, stdin, capAddressSpace: this.capAddressSpace });
    // What a program wrote past its limit must not fill the disk for its neighbours.
    if (observed.passed === "disk") this.workspace.restore();
    return judge(observed, limits);
  }
}

/** Does `work` in a sandbox that no student's program has touched. A failed system call is a SandboxError. */
export function inNewBox<T>(
  options: BoxOptions,
  files: readonly WorkFile[],
  work: (box: Box) => Promise<T>,
): Promise<T> {
  return asOurFailure(async () => {
    const box = await Box.open(options);
    try {
      box.workspace.fill(files);
      return await work(box);
    } finally {
      await box.close();
    }
  });
}
