import { quoted } from "@asmgrade/base";
import type { AssemblerDefinition, Assignment } from "@asmgrade/course/assignment";
import type { Machine } from "@asmgrade/machines";
import type { Runner } from "@asmgrade/native-grading";
import type { RunRequest, RunResult } from "@asmgrade/sandbox";
import { checkFormat, isBinary, type OutputFormat } from "./comparison/index.ts";

interface Output extends OutputFormat {
  to: AssemblerDefinition["outputs"][number]["to"];
  /** As a sentence names it. */
  name: string;
  layout: boolean;
}

/** How the assignment says that a student's assembler behaves. Nothing else about a run is judged. */
export interface Contract {
  machine: Machine;
  input: AssemblerDefinition["input"];
  outputs: Output[];
  refusal: NonNullable<AssemblerDefinition["refusal"]>;
}

const nameOf = (place: string | { file: string }) => (typeof place === "string" ? place : quoted(place.file));

export function contractOf(assignment: Assignment<AssemblerDefinition>, machine: Machine): Contract {
  const { input, outputs, refusal = {}, groups } = assignment.definition;
  const taken = new Set([nameOf(input)]);
  for (const [index, output] of outputs.entries()) {
    checkFormat(assignment, ["outputs", index], machine, output);
    const name = nameOf(output.to);
    if (taken.has(name)) {
      throw assignment.file.errorAt(
        ["outputs", index, "to"],
        `is ${name}, which is in use; give each output its own place`,
      );
    }
    taken.add(name);
  }
  const named = outputs.map((output, index) => ({
    ...output,
    name: nameOf(output.to),
    layout: output.layout ?? index === 0,
  }));
  const layoutGroup = groups.findIndex(({ layout }) => layout);
  if (layoutGroup >= 0 && !named.some(({ layout }) => layout)) {
    throw assignment.file.errorAt(
      ["groups", layoutGroup, "layout"],
      "has nothing to judge; give an output `layout: true`",
    );
  }
  return { machine, input, outputs: named, refusal };
}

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
export interface AssemblerUnderTest {
  run(source: string, hidden: boolean): Promise<Run>;
  /** A shell command that runs it on a source and shows all that is judged. */
  replay(source: string): string;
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

export function builtAssembler(contract: Contract, runner: Runner): AssemblerUnderTest {
  return {
    async run(source, hidden) {
      const { files, ...result } = await runner.run({ ...requestFor(contract, source), hidden });
      const outputs = contract.outputs.map(({ to }) => (typeof to === "string" ? result[to] : files[to.file]));
      return { ...result, source, outputs };
    },
    replay: (source) => replayOf(contract, runner, source),
  };
}
