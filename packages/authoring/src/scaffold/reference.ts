// Also bundled by itself, as `dist/reference.cjs`, for the stand-in solutions of new assignments.
import { assemble } from "@asmgrade/assembler";
import { InputError } from "@asmgrade/base";
import { configure, findCodec, findMachine, type Machine } from "@asmgrade/machines";
import { machineFromModule } from "@asmgrade/machines/toolkit";
import { referenceRun } from "@asmgrade/simulator-grader/reference-run";
import { cellsOf, stateLine } from "@asmgrade/simulator-grader/state";

export function builtIn(name: string): Machine {
  return configure(findMachine(name));
}

export async function extended(module: { default?: unknown }): Promise<Machine> {
  return configure(await machineFromModule("the machine's module", async () => module));
}

export function assembled(machine: Machine, source: string, format: string): Uint8Array {
  const { diagnostics, object } = assemble(source, machine.dialect);
  const error = diagnostics.find(({ severity }) => severity === "error");
  if (error) throw new InputError(`line ${error.line}: ${error.message}`);
  return findCodec(machine, format).write(object, machine.geometry);
}

/** A line of state for each step. */
export function simulated(
  machine: Machine,
  image: Uint8Array,
  { format, entry, steps }: { format: string; entry: number; steps: number },
): string {
  const { object } = findCodec(machine, format).read(image, machine.geometry);
  const cells = cellsOf(machine);
  const run = referenceRun(machine, cells, { ...machine.load({ object, format }), entry, end: undefined }, steps);
  return run.steps.map(({ after }) => `${stateLine(cells, after)}\n`).join("");
}
