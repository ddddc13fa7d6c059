import { readFileSync } from "node:fs";
import { assemble } from "@asmgrade/assembler";
import { hex, InputError, listed, quoted } from "@asmgrade/base";
import { type Assignment, pathIn, readTextIn, type SimulatorDefinition } from "@asmgrade/course/assignment";
import type { KeyPath } from "@asmgrade/course/yaml";
import { type ObjectFile, plainObject } from "@asmgrade/formats";
import type { Random } from "@asmgrade/harness/random";
import type { Supplier } from "@asmgrade/native-grading";
import type { SourceFeature, TestSource } from "@asmgrade/native-grading/features";
import type { Contract, Input } from "./contract.ts";
import { generateProgram } from "./generators/index.ts";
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

type GroupDefinition = SimulatorDefinition["groups"][number];
type OwnTest = NonNullable<GroupDefinition["tests"]>[number];

const DEFAULT_STEPS = 300;
const ATTEMPTS = 8;
/** More than any program from the instruction table runs. */
const MOST_STEPS = 10_000;
/** What the limit leaves to spare when such a program halts. */
const SPARE_STEPS = 10;

/** Runs the very file that the student's simulator gets. */
function caseOf(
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

function tableCase(contract: Contract, { name, text }: TestSource): Case {
  const assembly = assemble(text, contract.machine.dialect);
  const error = assembly.diagnostics.find(({ severity }) => severity === "error");
  if (error) throw new Error(`The generated program “${name}” is not valid: on line ${error.line}, ${error.message}`);
  const content = caseOf(contract, assembly.object, MOST_STEPS, contract.machine.load({ assembly }));
  const { fault, halts, steps } = content.expected;
  if (fault) throw new Error(`The generated program “${name}” faults: ${fault.cause}`);
  return halts ? { ...content, limit: steps.length + SPARE_STEPS } : content;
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

/** A random program for each group of the instruction table, the machine's `programs`, and the instructor's own. */
export function caseSupplier(
  assignment: Assignment<SimulatorDefinition>,
  contract: Contract,
  programs: readonly SourceFeature[] = [],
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
    features: [...features, ...programs.map(({ name }) => name)],
    generated(feature, random, group, path) {
      const sources = programs.find(({ name }) => name === feature)?.generate(random);
      if (sources && (!contract.takesStart || addressLimit < geometry.size)) {
        throw file.errorAt(
          path,
          `names ${quoted(feature)}, which needs \`{start}\` in \`arguments\` and no \`addressLimit\``,
        );
      }
      if (sources)
        return sources.map((source) => ({
          name: source.name,
          weight: source.weight,
          load: () => tableCase(contract, source),
        }));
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
