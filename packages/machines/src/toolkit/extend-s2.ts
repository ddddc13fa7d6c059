import { sharingBits } from "@asmgrade/assembler";
import { listed, quoted } from "@asmgrade/base";
import type { MachineDefinition } from "../machine.ts";
import { type Fields, form, type Instruction, X_OPCODE } from "../s2/forms.ts";
import { s2With } from "../s2/index.ts";
import { builtInInstructions } from "../s2/instructions.ts";
import { Vocabulary } from "../s2/syntax/vocabulary.ts";
import { meaningOf } from "./module-cpu.ts";
import { repeated, Settings } from "./settings.ts";

const FORMATS = {
  L: { letter: "l", fields: ["r1", "ads"] },
  D: { letter: "d", fields: ["r1", "r2", "disp"] },
  X: { letter: "x", fields: ["r1", "r2", "r3"] },
} as const;

const INSTRUCTION_KEYS = ["name", "format", "opcode", "xop", "operands", "run"];
const FREE_CODES = "opcodes 14 to 30 are free, and so are xops 13 to 4095 of opcode 31";

function fixedFields(settings: Settings, format: keyof typeof FORMATS): Partial<Fields> {
  if (format === "X") {
    const op = settings.has("opcode") ? settings.integer("opcode", 0, 31) : X_OPCODE;
    return { op, xop: settings.integer("xop", 0, 4095) };
  }
  if (settings.has("xop"))
    settings.refuse(`the ${format} format has no xop; give only \`opcode\`, or use the X format`);
  return { op: settings.integer("opcode", 0, 31) };
}

function operandNames(settings: Settings, fields: readonly string[]): readonly string[] {
  if (!settings.has("operands")) return fields;
  const names = settings.names("operands");
  const wrong = names.find((name) => !fields.includes(name)) ?? repeated(names);
  if (wrong)
    settings.refuse(`\`operands\` cannot hold this ${quoted(wrong)}; choose from ${listed(fields, "and")}, once each`);
  return names;
}

function instruction(settings: Settings): Instruction {
  const name = settings.name("name").toLowerCase();
  const format = settings.choice("format", ["L", "D", "X"]);
  const { letter, fields } = FORMATS[format];
  const syntax = [name, ...operandNames(settings, fields)].join(" ");
  return { ...form("added", syntax, letter, fixedFields(settings, format)), added: true, meaning: meaningOf(settings) };
}

export function extendS2(file: string, description: unknown): MachineDefinition {
  const machine = new Settings(file, description, ["instructions"]);
  const builtIn = builtInInstructions({ shr: "arithmetic" });
  const vocabulary = new Vocabulary(builtIn);
  const added: Instruction[] = [];
  for (const settings of machine.instructions(INSTRUCTION_KEYS)) {
    const next = instruction(settings);
    const isRepeated = added.some(({ mnemonic }) => mnemonic === next.mnemonic);
    const taken = isRepeated ? "instruction" : vocabulary.reservedAs(next.mnemonic);
    if (taken) settings.refuse(`that name already belongs to another ${taken}; choose a new one`);
    const rival = sharingBits(next, [...builtIn, ...added]);
    if (rival) settings.refuse(`its code already belongs to \`${rival.syntax}\`; in plain S2, ${FREE_CODES}`);
    added.push(next);
  }
  const names = added.map(({ mnemonic }) => mnemonic);
  return { ...s2With(added), name: file, title: `S2 with ${listed(names, "and")}` };
}
