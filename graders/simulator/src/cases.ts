import { readFileSync } from "node:fs";
import { assemble } from "@asmgrade/assembler";
import { hex, InputError, quoted } from "@asmgrade/base";
import { type Assignment, pathIn, readTextIn, type SimulatorDefinition } from "@asmgrade/course/assignment";
import type { KeyPath } from "@asmgrade/course/yaml";
import type { ObjectFile } from "@asmgrade/formats";
import type { Generate, Supplier } from "@asmgrade/native-grading";
import type { Contract, Input } from "./contract.ts";
import { type ReferenceRun, referenceRun } from "./reference-run.ts";
import { cellsOf } from "./state.ts";

export interface Case extends Input {
  /** The step limit that the simulator is given. */
  limit: number;
  expected: ReferenceRun;
  /** The instructor's program, if it is one. */
  source?: string;
  /** The image is not as we would write it. */
  verbatim?: true;
}

export type GroupDefinition = SimulatorDefinition["groups"][number];
type OwnTest = NonNullable<GroupDefinition["tests"]>[number];

export const DEFAULT_STEPS = 300;

/** Runs the very file that the student's simulator gets. */
export function caseOf(
  contract: Contract,
  object: ObjectFile | Uint8Array,
  steps: number,
  place: { entry: number; end?: number },
): Case {
  const { machine, codec, takesStart } = contract;
  const image = object instanceof Uint8Array ? object : codec.write(object, machine.geometry);
  const loaded = machine.load({ object: codec.read(image, machine.geometry).object, format: codec.name });
  const entry = takesStart ? place.entry : loaded.entry;
  const expected = referenceRun(machine, cellsOf(machine), { ...loaded, entry, end: place.end }, steps);
  return { image, entry, limit: expected.halts ? steps : expected.steps.length, expected };
}

/** A test with a `start` names an object file, and any other a source. */
function readOwn(assignment: Assignment, { machine, codec }: Contract, test: OwnTest, path: KeyPath) {
  const source = test.start === undefined ? readTextIn(assignment, path, test.source) : undefined;
  const assembly = source === undefined ? undefined : assemble(source, machine.dialect);
  const bytes = readFileSync(pathIn(assignment, path, test.source));
  const { object, diagnostics } = assembly ?? codec.read(bytes, machine.geometry);
  const error = diagnostics.find(({ severity }) => severity === "error");
  return { source, assembly, object: test.verbatim ? bytes : object, error };
}

function ownCase(assignment: Assignment, contract: Contract, test: OwnTest, steps: number, path: KeyPath): Case {
  const refuse = (why: string) => assignment.file.errorAt(path, `names ${quoted(test.source)}, which ${why}`);
  const { startText, file, verbatim } = test;
  const wrongKey = (key: string, why: string) => assignment.file.errorAt([...path.slice(0, -1), key], why);
  if (verbatim && test.start === undefined) throw wrongKey("verbatim", "needs an object file, with `start` beside it");
  if (file !== undefined && !contract.arguments.some((argument) => argument.includes("{image}"))) {
    throw wrongKey("file", "needs `{image}` in `arguments`, or the simulator could not find the file");
  }
  const { source, assembly, object, error } = readOwn(assignment, contract, test, path);
  if (error) throw refuse(`is not valid: on line ${error.line}, ${error.message}`);
  let content: Case;
  try {
    const place = assembly ? contract.machine.load({ assembly }) : { entry: test.start ?? 0 };
    content = caseOf(contract, object, steps, place);
  } catch (cause) {
    throw cause instanceof InputError ? refuse(`cannot be loaded: ${cause.message}`) : cause;
  }
  if (content.expected.fault) throw refuse(`faults: ${content.expected.fault.cause}`);
  if (content.limit === 0) throw refuse("runs no instruction");
  if (startText !== undefined && Number.parseInt(startText, 16) !== content.entry) {
    throw wrongKey("startText", `is ${quoted(startText)}, but the program starts at ${hex(content.entry)}`);
  }
  return { ...content, source, startText, file, verbatim };
}

export function caseSupplier(
  assignment: Assignment<SimulatorDefinition>,
  contract: Contract,
  generators?: ReadonlyMap<string, Generate<Case, GroupDefinition>>,
): Supplier<Case, GroupDefinition> {
  return {
    generators,
    own: (test, group, path) =>
      ownCase(assignment, contract, test, test.steps ?? group.steps ?? DEFAULT_STEPS, [...path, "source"]),
    hasLayout: () => true,
  };
}
