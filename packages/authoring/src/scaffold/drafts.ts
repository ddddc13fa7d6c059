import { assemble, symbolValues } from "@asmgrade/assembler";
import { sourceFeatures } from "@asmgrade/assembler-grader/generators";
import { hex, listed, splitLines } from "@asmgrade/base";
import type { GraderName } from "@asmgrade/course/assignment";
import type { Codec } from "@asmgrade/formats";
import type { Machine } from "@asmgrade/machines";
import { type Files, under } from "../files.ts";
import { filled } from "../templates.ts";
import type { Example } from "./example.ts";
import { assembled, simulated } from "./reference.ts";
import assemblerStatement from "./templates/assembler.md.hbs";
import assemblerSettings from "./templates/assembler.yaml.hbs";
import assemblerStarter from "./templates/assembler-starter.mjs?raw";
import programStatement from "./templates/program.md.hbs";
import programSettings from "./templates/program.yaml.hbs";
import simulatorStatement from "./templates/simulator.md.hbs";
import simulatorSettings from "./templates/simulator.yaml.hbs";
import simulatorStarter from "./templates/simulator-starter.mjs?raw";
import translationStatement from "./templates/translation.md.hbs";
import translationSettings from "./templates/translation.yaml.hbs";

/** What a new assignment is made from. */
export interface Materials {
  machine: Machine;
  example: Example;
  /** The files of a solution that leans on our own assembler or simulator, for one object format. */
  standIn(format: string): Files;
}

/** What is particular to one grader. */
interface Draft {
  title: string;
  /** `assignment.yaml` after its heading. */
  settings: string;
  /** `README.md` after its heading. */
  statement: string;
  files: Files;
}

const usualCodec = ({ codecs }: Machine) => codecs[0] as Codec;

function formatNames(codecs: readonly Codec[]): string {
  const names = codecs.map(({ name }) => name);
  return listed(names, "or");
}

function program({ machine, example }: Materials): Draft {
  return {
    title: "Double a word",
    settings: filled(programSettings, {}),
    statement: filled(programStatement, { machineTitle: machine.title }),
    files: new Map([
      ["starter/double.asm", example.starter],
      ["private/solution.asm", example.right],
      ["private/mistakes/not-doubled.asm", example.wrong],
      ["samples/right.asm", example.right],
      ["samples/not-doubled.asm", example.wrong],
    ]),
  };
}

function translation({ machine, example }: Materials): Draft {
  const assembly = assemble(example.right, machine.dialect);
  const symbols = [...symbolValues(assembly)].map(([name, value]) => `${name} = ${hex(value)}\n`);
  const answers = new Map([
    ["symbols.txt", symbols.join("")],
    ["listing.txt", machine.listing(assembly)],
  ]);
  const view = {
    machineTitle: machine.title,
    publicLines: Math.ceil(splitLines(example.right).length / 2),
    formats: formatNames(machine.codecs.filter(({ binary }) => !binary)),
  };
  return {
    title: "Assemble a program by hand",
    settings: filled(translationSettings, view),
    statement: filled(translationStatement, view),
    files: new Map([
      ["program.asm", example.right],
      ["starter/symbols.txt", ""],
      ["starter/listing.txt", ""],
      ...under("private/solution", answers),
      ...under("samples/right", answers),
    ]),
  };
}

function nativeFiles({ machine, example, standIn }: Materials, starter: string): Files {
  return new Map([
    ["example.asm", example.right],
    ["starter/main.mjs", starter],
    ["samples/unfinished/main.mjs", starter],
    ...under("private/solution", standIn(usualCodec(machine).name)),
  ]);
}

async function assembler(materials: Materials): Promise<Draft> {
  const { machine } = materials;
  const features = await sourceFeatures(machine);
  const view = {
    machineTitle: machine.title,
    format: usualCodec(machine).name,
    formats: formatNames(machine.codecs),
    // Features of invalid sources start commented out, as the statement must first list the errors.
    features: features.map(({ name, summary }) => ({ name, summary, isOfFaults: name.startsWith("bad-") })),
  };
  return {
    title: "An assembler",
    settings: filled(assemblerSettings, view),
    statement: filled(assemblerStatement, view),
    files: nativeFiles(materials, assemblerStarter),
  };
}

function simulator(materials: Materials): Draft {
  const { machine, example } = materials;
  const { name: format, extensions } = usualCodec(machine);
  const features = [...new Set(machine.instructions.map(({ group }) => group))];
  const { entry } = machine.load({ assembly: assemble(example.right, machine.dialect) });
  const view = {
    machineTitle: machine.title,
    format,
    formats: formatNames(machine.codecs),
    imageFile: `program${extensions[0]}`,
    features: listed(features, "and"),
    feature: features.find((name) => name === "arithmetic") ?? features[0],
    helpers: features.filter((name) => ["immediates", "moves", "memory"].includes(name)).join(", "),
    firstLine: simulated(machine, assembled(machine, example.right, format), { format, entry, steps: 1 }).trimEnd(),
  };
  return {
    title: "A simulator",
    settings: filled(simulatorSettings, view),
    statement: filled(simulatorStatement, view),
    files: nativeFiles(materials, simulatorStarter),
  };
}

export const DRAFTS: Record<GraderName, (materials: Materials) => Draft | Promise<Draft>> = {
  program,
  translation,
  assembler,
  simulator,
};
