import { readFileSync } from "node:fs";
import { assemble } from "@asmgrade/assembler";
import { type Assignment, pathIn, readTextIn, type SimulatorDefinition } from "@asmgrade/course/assignment";
import type { KeyPath } from "@asmgrade/course/yaml";
import { InputError, listed, type ObjectFile, plainObject, quoted } from "@asmgrade/formats";
import type { Random } from "@asmgrade/harness/random";
import type { Supplier } from "@asmgrade/native-grading";
import type { Contract } from "./contract.ts";
import { generateProgram } from "./generate.ts";
import { type ReferenceRun, referenceRun } from "./reference-run.ts";
import { cellsOf } from "./state.ts";

export interface Case {
  image: Uint8Array;
  entry: number;
  /** The step limit that the simulator is given. */
  limit: number;
  expected: ReferenceRun;
  /** The instructor's program, if it is one. */
  source?: string;
}

type GroupDefinition = SimulatorDefinition["groups"][number];
type OwnTest = NonNullable<GroupDefinition["tests"]>[number];

const DEFAULT_STEPS = 300;
const ATTEMPTS = 8;

/** Runs the very file that the student's simulator gets. */
function caseOf(contract: Contract, object: ObjectFile, steps: number, place: { entry: number; end?: number }): Case {
  const { machine, codec, takesStart } = contract;
  const image = codec.write(object, machine.geometry);
  const loaded = machine.load({ object: codec.read(image, machine.geometry).object, format: codec.name });
  const entry = takesStart ? place.entry : loaded.entry;
  const expected = referenceRun(machine, cellsOf(machine), { ...loaded, entry, end: place.end }, steps);
  return { image, entry, limit: expected.halts ? steps : expected.steps.length, expected };
}

function generatedCase(
  contract: Contract,
  addressLimit: number,
  feature: string,
  group: GroupDefinition,
  random: Random,
): Case {
  const { machine, codec, takesStart } = contract;
  const { steps = DEFAULT_STEPS, using = [] } = group;
  const tested = machine.instructions.filter((form) => form.group === feature);
  const helpers = machine.instructions.filter((form) => form.group !== feature && using.includes(form.group));
  const { unitsPerWord } = machine.geometry;
  const attempt = () => {
    const entry = takesStart ? random.integer(0, Math.floor(addressLimit / unitsPerWord / 4)) * unitsPerWord : 0;
    const { registers } = machine.load({ object: plainObject([]), format: codec.name });
    const program = generateProgram(
      machine,
      { tested, helpers, steps, addressLimit },
      { image: [], entry, registers },
      random,
    );
    return { ...program, entry };
  };
  let longest = attempt();
  for (let attempts = 1; attempts < ATTEMPTS && longest.steps < steps / 2; attempts++) {
    const another = attempt();
    if (another.steps > longest.steps) longest = another;
  }
  return caseOf(contract, plainObject(longest.image), longest.steps, { entry: longest.entry });
}

/** A test with a `start` names an object file, and any other a source. */
function readOwn(assignment: Assignment, { machine, codec }: Contract, test: OwnTest, path: KeyPath) {
  const source = test.start === undefined ? readTextIn(assignment, path, test.source) : undefined;
  const assembly = source === undefined ? undefined : assemble(source, machine.dialect);
  const { object, diagnostics } =
    assembly ?? codec.read(readFileSync(pathIn(assignment, path, test.source)), machine.geometry);
  const error = diagnostics.find(({ severity }) => severity === "error");
  return { source, assembly, object, error };
}

function ownCase(assignment: Assignment, contract: Contract, test: OwnTest, steps: number, path: KeyPath): Case {
  const refuse = (why: string) => assignment.file.errorAt(path, `names ${quoted(test.source)}, which ${why}`);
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
  return { ...content, source };
}

/** Programs generated from the instruction table, a feature for each of its groups, and the instructor's own. */
export function caseSupplier(
  assignment: Assignment<SimulatorDefinition>,
  contract: Contract,
): Supplier<Case, GroupDefinition> {
  const { definition, file } = assignment;
  const { instructions, geometry } = contract.machine;
  const features = [...new Set(instructions.map(({ group }) => group))];
  for (const [index, { using = [] }] of definition.groups.entries()) {
    const unknown = using.find((name) => !features.includes(name));
    if (unknown)
      throw file.errorAt(["groups", index, "using"], `names ${quoted(unknown)}; use ${listed(features, "or")}`);
  }
  const addressLimit = Math.min(definition.addressLimit ?? geometry.size, geometry.size);
  return {
    features,
    generated(feature, random, group, path) {
      const load = () => {
        const content = generatedCase(contract, addressLimit, feature, group, random);
        if (content.limit > 0 && !content.expected.fault) return content;
        throw file.errorAt(path, `names ${quoted(feature)}, for which no program can be generated; list \`tests\``);
      };
      return [{ name: `A random program: ${feature}`, load }];
    },
    own(test, group, path) {
      return ownCase(assignment, contract, test, test.steps ?? group.steps ?? DEFAULT_STEPS, [...path, "source"]);
    },
    hasLayout: () => true,
  };
}
