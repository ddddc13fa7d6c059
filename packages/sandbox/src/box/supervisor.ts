import { type ChildProcess, spawn } from "node:child_process";
import { SYSTEM_PATH } from "../host/paths.ts";
import { SandboxError } from "../sandbox-error.ts";
import type { Launch } from "./launch.ts";
import { canSeeProcesses, followProcesses, inheritedSettings, type ProcessFacts } from "./processes.ts";
import { type Answer, SUPERVISOR_SCRIPT, SWEEP_REQUEST } from "./protocol.ts";

const MAX_REMARK = 2000;
/** What Python warns of by itself. `UserWarning`, which a program's own `warnings.warn` gives, is not among them. */
const PYTHON_WARNINGS = ["Syntax", "Deprecation", "PendingDeprecation", "Future", "Import", "Resource", "Runtime"];

function environment(folder: string): NodeJS.ProcessEnv {
  return {
    PATH: [`${folder}/bin`, ...SYSTEM_PATH].join(":"),
    HOME: `${folder}/files/tmp`,
    TMPDIR: `${folder}/files/tmp`,
    LANG: process.platform === "darwin" ? "en_US.UTF-8" : "C.UTF-8",
    TZ: "UTC",
    // The order of a Python set would otherwise change from run to run, and the marks with it.
    PYTHONHASHSEED: "0",
    PYTHONDONTWRITEBYTECODE: "1",
    PYTHONUTF8: "1",
    // What a runtime says of its own accord differs between versions, and would pass for the program's stderr.
    PYTHONWARNINGS: PYTHON_WARNINGS.map((kind) => `ignore::${kind}Warning`).join(","),
    NODE_NO_WARNINGS: "1",
    ASAN_OPTIONS: "detect_leaks=0",
  };
}

function ended(child: ChildProcess): Promise<void> {
  // A write to a process that has died is noticed by its end, not by the write.
  child.stdin?.on("error", () => {});
  return new Promise((resolve) => child.once("close", () => resolve()).once("error", () => resolve()));
}

/** Runs `killer` once its stdin closes, which also happens when we are killed. */
function startKeeper(killer: string[]): ChildProcess {
  const args = ["-c", 'read -r line; exec "$@"', "sh", ...killer];
  return spawn("/bin/sh", args, { cwd: "/", env: {}, detached: true, stdio: ["pipe", "ignore", "ignore"] });
}

/** Our end of the shell in protocol.ts. A program can kill that shell, so its death mid-run proves nothing about us. */
export class Supervisor {
  private readonly shell: ChildProcess;
  private readonly keeper: ChildProcess | undefined;
  private readonly allProcesses: () => ProcessFacts[];
  private readonly gone: Promise<unknown>;
  private ownProcesses = new Set<number>();
  /** The shell itself, where `shell` is the bubblewrap that holds it. */
  private innermost: number | undefined;
  private heard = "";
  private notStarted: Error | undefined;
  private deliver: ((answer: Answer | undefined) => void) | undefined;
  alive = true;

  static async start(launch: Launch, account: number | undefined): Promise<Supervisor> {
    const supervisor = new Supervisor(launch, account);
    if (!(await supervisor.ask("")) || supervisor.notStarted) {
      await supervisor.stop();
      const reason = supervisor.finalOutput || "it gave no reason";
      throw supervisor.notStarted ?? new SandboxError(`The sandbox did not start: ${reason}.`);
    }
    const own = supervisor.allProcesses();
    supervisor.ownProcesses = new Set(own.map(({ pid }) => pid));
    supervisor.innermost = own.find(({ pid }) => !own.some(({ parent }) => parent === pid))?.pid;
    return supervisor;
  }

  private constructor(
    private readonly launch: Launch,
    account: number | undefined,
  ) {
    const [program = "", ...args] = [...launch.prefix, "/bin/sh", "-c", SUPERVISOR_SCRIPT, "sh", launch.folder];
    this.shell = spawn(program, args, { cwd: "/", env: environment(launch.folder), detached: true });
    const { pid, stdout, stderr } = this.shell;
    this.allProcesses = followProcesses(pid ?? -1, account);
    this.keeper = pid && launch.killer ? startKeeper(launch.killer(pid)) : undefined;
    for (const stream of [stdout, stderr]) stream?.setEncoding("utf8").on("data", (text: string) => this.hear(text));
    for (const child of [this.shell, this.keeper]) child?.once("error", (error) => (this.notStarted ??= error));
    const shellEnded = ended(this.shell).then(() => {
      this.alive = false;
      this.deliver?.(undefined);
    });
    this.gone = Promise.all([shellEnded, this.keeper && ended(this.keeper)]);
  }

  /** What the shell hands on to each program. */
  get settings(): string {
    return this.innermost ? inheritedSettings(this.innermost) : "";
  }

  /** What the shell said before it died, such as "Cannot fork". */
  get finalOutput(): string {
    return this.heard.trim();
  }

  /** Nothing comes back if the shell dies first. */
  ask(request: string): Promise<Answer | undefined> {
    if (!this.alive) return Promise.resolve(undefined);
    return new Promise((resolve) => {
      this.deliver = resolve;
      this.shell.stdin?.write(request);
    });
  }

  programProcesses(): ProcessFacts[] {
    return this.allProcesses().filter(({ pid }) => !this.ownProcesses.has(pid));
  }

  /** Ends whatever the last run left behind, and the sandbox too unless it is as good as new. */
  async sweep(): Promise<void> {
    const clean = this.launch.confined
      ? (await this.ask(SWEEP_REQUEST))?.status === 0
      : this.alive && canSeeProcesses && this.programProcesses().length === 0;
    if (!clean) await this.stop();
  }

  async stop(): Promise<void> {
    this.alive = false;
    this.keeper?.stdin?.end();
    this.shell.kill("SIGKILL");
    await this.gone;
  }

  private hear(text: string): void {
    this.heard = (this.heard + text).slice(-MAX_REMARK);
    const match = this.heard.match(/=(\d+)\n$/);
    if (!match) return;
    this.deliver?.({ status: Number(match[1]), remark: this.heard.slice(0, match.index) });
    this.heard = "";
  }
}
