import { assemble } from "@asmgrade/assembler";
import { listed, quoted, unique } from "@asmgrade/base";
import type { Assignment, SimulatorDefinition } from "@asmgrade/course/assignment";
import { plainObject } from "@asmgrade/formats";
import type { Random } from "@asmgrade/harness/random";
import type { Machine } from "@asmgrade/machines";
import type { Generate } from "@asmgrade/native-grading";
import type { SourceFeature, TestSource } from "@asmgrade/native-grading/features";
import { type Case, caseOf, DEFAULT_STEPS, type GroupDefinition } from "../cases.ts";
import type { Contract } from "../contract.ts";
import { generateProgram } from "./random-program.ts";

/** Programs that are written for one machine. Each runs to its end or halts. */
const BY_FAMILY: Record<string, () => Promise<{ programFeatures(machine: Machine): SourceFeature[] }>> = {
  cr16: () => import("./cr16/index.ts"),
};

const ATTEMPTS = 8;
/** More than any program from the instruction table runs. */
const MOST_STEPS = 10_000;
/** What the limit leaves to spare when such a program halts. */
const SPARE_STEPS = 10;

function randomCase(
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

/** By feature: a random program for each group of the instruction table, and the programs of the machine's family. */
export async function programGenerators({ definition, file }: Assignment<SimulatorDefinition>, contract: Contract) {
  const { machine, takesStart } = contract;
  const groups = unique(machine.instructions.map(({ group }) => group));
  for (const [index, { using = [] }] of definition.groups.entries()) {
    const unknown = using.find((name) => !groups.includes(name));
    if (unknown)
      throw file.errorAt(["groups", index, "using"], `names ${quoted(unknown)}; use ${listed(groups, "or")}`);
  }
  const addressLimit = Math.min(definition.addressLimit ?? machine.geometry.size, machine.geometry.size);
  const generators = new Map<string, Generate<Case, GroupDefinition>>();
  for (const feature of groups) {
    generators.set(feature, (random, group, path) => {
      const load = () => {
        const content = randomCase(contract, addressLimit, feature, group, random);
        if (content.limit > 0 && !content.expected.fault) return content;
        throw file.errorAt(path, `names ${quoted(feature)}, for which no program can be generated; list \`tests\``);
      };
      return [{ name: `A random program: ${feature}`, load }];
    });
  }
  for (const { name, generate } of (await BY_FAMILY[machine.family]?.())?.programFeatures(machine) ?? []) {
    generators.set(name, (random, _, path) => {
      if (!takesStart || addressLimit < machine.geometry.size) {
        throw file.errorAt(
          path,
          `names ${quoted(name)}, which needs \`{start}\` in \`arguments\` and no \`addressLimit\``,
        );
      }
      return generate(random).map((source) => ({ ...source, load: () => tableCase(contract, source) }));
    });
  }
  return generators;
}
