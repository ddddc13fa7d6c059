import type { Runner } from "@asmgrade/native-grading";
import type { RunRequest, RunResult } from "@asmgrade/sandbox";
import { isBinary } from "./comparison/index.ts";
import type { Contract } from "./contract.ts";

/** All that a student's assembler did with one source, not yet interpreted. */
export interface Run extends Omit<RunResult, "files"> {
  source: string;
  /** One for each of the contract's outputs; undefined for a file that was not written. */
  outputs: (Uint8Array | undefined)[];
}

function requestFor({ machine, input, outputs }: Contract, source: string): RunRequest {
  const collect = outputs.flatMap(({ to }) => (typeof to === "string" ? [] : to.file));
  if (input === "stdin") return { stdin: source, collect };
  if (input !== "argument") return { files: { [input.file]: source }, collect };
  const file = `test-source${machine.sourceExtensions[0] ?? ""}`;
  return { files: { [file]: source }, args: [file], collect };
}

/** The assembler that is being graded. */
export interface Candidate {
  run(source: string, hidden: boolean): Promise<Run>;
  /** A shell command that runs it on a source and shows all that is judged. */
  replay(source: string): string;
}

async function runAssembler(contract: Contract, runner: Runner, source: string, hidden: boolean): Promise<Run> {
  const { files, ...result } = await runner.run({ ...requestFor(contract, source), hidden });
  const outputs = contract.outputs.map(({ to }) => (typeof to === "string" ? result[to] : files[to.file]));
  return { ...result, source, outputs };
}

function replayOf(contract: Contract, runner: Runner, source: string): string {
  const { machine, outputs, refusal } = contract;
  const dump = "od -Ax -tx1 -v";
  const isStdoutBinary = outputs.some((output) => output.to === "stdout" && isBinary(machine, output));
  const shown = outputs.flatMap((output) =>
    typeof output.to === "string" ? [] : `; ${isBinary(machine, output) ? dump : "cat"} ${output.to.file}`,
  );
  const status = refusal.status === undefined ? "" : '; echo "exit status $?"';
  const after = isStdoutBinary ? ` > test-output.bin${status}; ${dump} test-output.bin` : status;
  return runner.replay(requestFor(contract, source), after + shown.join(""));
}

export function builtCandidate(contract: Contract, runner: Runner): Candidate {
  return {
    run: (source, hidden) => runAssembler(contract, runner, source, hidden),
    replay: (source) => replayOf(contract, runner, source),
  };
}
