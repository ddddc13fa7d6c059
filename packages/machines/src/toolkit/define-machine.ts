import { InstructionTable, sharingBits } from "@asmgrade/assembler";
import { quoted, unsigned } from "@asmgrade/base";
import { imageOf, unitsToHex } from "@asmgrade/formats";
import type { Cpu, Decoded, Executable, RegisterSpec } from "@asmgrade/simulator";
import type { Loadable, MachineDefinition } from "../machine.ts";
import { repeated, Settings } from "./settings.ts";
import { simpleDialect } from "./simple-syntax.ts";
import { rowAt, simpleText } from "./simple-text.ts";
import { ROW_KEYS, type Row, sizeOf, type TableMachine, tableRow } from "./table-machine.ts";

const MACHINE_KEYS = ["title", "wordBits", "memoryWords", "registers", "flags", "instructions"];
const MAX_MEMORY_WORDS = 1 << 22;
const MAX_REGISTERS = 256;

function decode(machine: TableMachine, cpu: Cpu, address: number): Decoded {
  const { memory } = cpu;
  const { unitBits } = machine.geometry;
  const first = cpu.fetch(address);
  if (!memory.isWritten(address)) {
    cpu.fault(
      `there is no instruction at ${cpu.showAddress(address)}`,
      "end the program with an instruction that halts",
    );
  }
  const { row, fields } =
    rowAt(machine, (at) => (memory.isWritten(at) ? memory.unitAt(at) : undefined), address) ??
    cpu.fault(`the word ${unitsToHex([first], unitBits)} at ${cpu.showAddress(address)} is not an instruction`);
  const size = sizeOf(machine, row);
  return { size, next: unsigned(address + size, unitBits), meaning: (m) => row.meaning(m, fields) };
}

function load({ assembly, object }: Loadable): Executable {
  const image = assembly ? assembly.image : imageOf(object);
  return { image, entry: image[0]?.at ?? 0, kindAt: assembly && ((address) => assembly.placementAt(address)?.kind) };
}

function instructionTable(settings: Settings, wordBits: number, registerCount: number): InstructionTable<Row> {
  const rows: Row[] = [];
  for (const described of settings.instructions(ROW_KEYS)) {
    const row = tableRow(described, wordBits, registerCount);
    if (rows.some(({ mnemonic }) => mnemonic === row.mnemonic)) {
      described.refuse("that name already belongs to another instruction; choose a new one");
    }
    const rival = sharingBits(row, rows);
    if (rival) described.refuse(`the same bits could also be \`${rival.mnemonic}\`; make their fixed bits differ`);
    rows.push(row);
  }
  return new InstructionTable(rows);
}

function registerSpecs(settings: Settings, wordBits: number): RegisterSpec[] {
  const flags = settings.has("flags") ? settings.names("flags") : [];
  const specs = [
    ...settings.names("registers").map((name): RegisterSpec => ({ name, bits: wordBits, kind: "register" })),
    ...flags.map((name): RegisterSpec => ({ name, bits: 1, kind: "flag" })),
  ];
  if (specs.length > MAX_REGISTERS)
    settings.refuse(`there are ${specs.length} registers and flags; keep to ${MAX_REGISTERS}`);
  const twice = repeated(specs.map(({ name }) => name));
  if (twice) settings.refuse(`two registers or flags are named ${quoted(twice)}; rename one`);
  return specs;
}

export function defineMachine(file: string, description: unknown): MachineDefinition {
  const settings = new Settings(file, description, MACHINE_KEYS);
  const unitBits = settings.choice("wordBits", [8, 16, 32]);
  const size = settings.integer("memoryWords", 1, Math.min(2 ** unitBits, MAX_MEMORY_WORDS));
  const geometry = { unitBits, unitsPerWord: 1, size };
  const specs = registerSpecs(settings, unitBits);
  const registers = settings.names("registers");
  const machine: TableMachine = { geometry, registers, table: instructionTable(settings, unitBits, registers.length) };
  return {
    name: file,
    title: settings.has("title") ? settings.text("title") : file,
    options: {},
    create: () => ({
      instructions: machine.table.forms,
      dialect: simpleDialect(machine),
      architecture: {
        spaces: [{ name: "memory", geometry }],
        registers: specs,
        decode: (cpu, address) => decode(machine, cpu, address),
      },
      codecs: [],
      ...simpleText(machine),
      load,
    }),
  };
}
