// Tells a program's own failure from one that the host brought about.
import { constants } from "node:os";
import { latin1 } from "@asmgrade/base";
import { KB, type LimitName, type Limits, MB, RUN_LIMITS } from "../limits.ts";
import { DiskError, SandboxError } from "../sandbox-error.ts";
import { describeEnding, type Ending, limitEnding, succeeded } from "./ending.ts";
import type { Observed } from "./executor.ts";
import { endingOf, startFailure } from "./protocol.ts";

export interface Outcome extends Observed {
  ending: Ending;
  /** Why the ending cannot be trusted, when that is known. It may go away on another try. */
  hostFault?: string;
}

const SIGNAL_LIMITS: Record<string, LimitName> = { SIGXCPU: "cpu-time", SIGXFSZ: "disk" };
/** Nothing that the host lacks can push a program past these. */
const OWN_DOING: readonly Observed["passed"][] = ["disk", "output", "memory", "processes"];
const TAIL_BYTES = 8 * KB;

/** What C++, Java, Python and Node end with when they are refused memory. */
const OUT_OF_MEMORY = /instance of 'std::bad_alloc'|java\.lang\.OutOfMemoryError|^MemoryError|heap out of memory/m;
const NO_SPACE = /No space left on device|quota exceeded/i;
/** What compilers, make, shells and runtimes say when a child is killed, or a process or a file is denied them. */
const DENIED =
  /\b(Killed|Terminated)\b|Cannot fork|temporarily unavailable|open files in system|(create|start) (new )?(native )?thread/;

/** No mistake raises these. They are sent, by the program itself or from outside. */
const SENT_SIGNALS = ["SIGKILL", "SIGTERM", "SIGINT", "SIGHUP"] as const;
const SENDS_SIGNALS = /kill|raise ?[(\0_]|SIG(TERM|INT|HUP|STOP)/i;

const stderrTailOf = ({ stderr }: Observed) => latin1(stderr.subarray(-TAIL_BYTES));

/** How a run ended that the meter did not stop. With no answer, it was killed along with its supervisor. */
function ownEnding(observed: Observed, limits: Limits): Ending {
  if (!observed.answer) return { kind: "signal", signal: "SIGKILL" };
  const tail = stderrTailOf(observed);
  const ending = endingOf(observed.answer, tail);
  if (!succeeded(ending) && OUT_OF_MEMORY.test(tail)) return limitEnding("memory", limits);
  const limit = ending.kind === "signal" && SIGNAL_LIMITS[ending.signal];
  return limit ? limitEnding(limit, limits) : ending;
}

/** Throws for a fault of the host's that another try at once would not escape. */
export function judge(observed: Observed, limits: Limits): Outcome {
  const { passed, diskFault, denial, answer, finalOutput } = observed;
  if (passed === "starved") throw new SandboxError("This host is too busy to run programs. Grade with fewer --jobs.");
  const ending = passed ? limitEnding(passed, limits) : ownEnding(observed, limits);
  if (OWN_DOING.includes(passed)) return { ...observed, ending };
  if (diskFault) throw new DiskError(diskFault);
  const complaint = answer ? startFailure(answer) : /fork/.test(finalOutput) && finalOutput;
  const notStarted = complaint ? `The sandbox could not start the program: ${complaint}.` : undefined;
  return { ...observed, ending, hostFault: denial ?? notStarted };
}

/** Whether the host may be behind a failure. A program can print anything, so this only calls for an experiment. */
export function mayBeHostFault(outcome: Outcome): boolean {
  const { ending, passed } = outcome;
  if (signalOf(outcome)) return true;
  if (passed || succeeded(ending)) return false;
  const isInStatus = SENT_SIGNALS.some(
    (name) => ending.kind === "exit" && ending.code === 128 + constants.signals[name],
  );
  return isInStatus || [NO_SPACE, DENIED].some((words) => words.test(stderrTailOf(outcome)));
}

/** The signal that somebody sent, if one ended the run or held it up until its time was over. */
function signalOf({ ending, passed, wasStopped }: Outcome): string | undefined {
  if (passed === "wall-time" && wasStopped) return "SIGSTOP";
  return SENT_SIGNALS.find((name) => ending.kind === "signal" && ending.signal === name);
}

const killedBy = (signal: string) =>
  `Something on this host keeps ending programs or their sandbox with ${signal}. Stop it, and grade again.`;

/** A program whose `code` names no way to send a signal did not send the one that ended it. */
export function killedFromOutside(outcome: Outcome, code: readonly string[]): string | undefined {
  const signal = signalOf(outcome);
  return signal && !code.some((text) => SENDS_SIGNALS.test(text)) ? killedBy(signal) : undefined;
}

const CONTROL_SCRIPT = [
  'head -c "$3" /dev/zero >"$TMPDIR/.control" && rm "$TMPDIR/.control" || exit',
  'while [ $((started += 1)) -le "$2" ]; do sleep "$1" & children="$children $!"; done',
  'for child in $children; do wait "$child" || exit; done',
].join("; ");
/** Long enough for all of the control's processes to be alive at once. */
const OVERLAP_SECONDS = 0.1;

/**
 * A program that is known to be right. It lasts as long as the suspect one did, and takes the processes or the disk
 * space that that one was allowed and complained of. If it fails too, the fault is the host's.
 */
export function controlFor(limits: Limits, suspect: Observed) {
  const said = stderrTailOf(suspect);
  const children = DENIED.test(said) ? Math.max(1, Math.min(limits.processes, RUN_LIMITS.processes) - 1) : 1;
  const bytes = NO_SPACE.test(said) ? Math.floor(limits.diskMb * MB) : 0;
  const seconds = suspect.seconds + OVERLAP_SECONDS;
  return {
    command: ["/bin/sh", "-c", CONTROL_SCRIPT, "sh", seconds.toFixed(2), `${children}`, `${bytes}`],
    limits: { ...RUN_LIMITS, diskMb: 2 * limits.diskMb, wallSeconds: seconds + RUN_LIMITS.wallSeconds },
    faultIn(outcome: Outcome): string | undefined {
      const { ending, hostFault } = outcome;
      const signal = signalOf(outcome);
      if (hostFault || signal) return hostFault ?? killedBy(signal ?? "");
      if (succeeded(ending) || ending.kind === "limit") return undefined;
      const complaint = stderrTailOf(outcome).trim().split("\n")[0];
      return `This host denies a program what its limits allow: a correct one ${describeEnding(ending)} (${complaint}).`;
    },
  };
}
