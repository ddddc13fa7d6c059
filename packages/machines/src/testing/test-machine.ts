// A machine with all that no built-in one has: code apart from data, sparse little-endian memory, split fields, a
// 64-bit register, state outside registers and memory, an exit status, and arguments on the stack.
import { fieldLayout, InstructionTable, unpack } from "@asmgrade/assembler";
import { configure } from "../configure.ts";
import { simpleDialect } from "../toolkit/simple-syntax.ts";
import { simpleText } from "../toolkit/simple-text.ts";

export const [DATA, STACK_END, TOP] = [0x10000000, 0x80000000, 0xffff0000];
const CODE = { unitBits: 32, unitsPerWord: 1, size: 256 };
const SPACES = [
  {
    name: "RAM",
    geometry: { unitBits: 8, unitsPerWord: 4, byteOrder: "little", size: 2 ** 32 },
    ranges: [DATA, STACK_END - 1024, TOP].map((start) => ({ start, size: 1024 })),
    aligned: true,
  },
  { name: "ROM", geometry: CODE, holdsCode: true },
];
const ROM = 1;

const NAMES = ["zero", "r1", "r2", "r3", "r4", "r5", "sp", "ra"];
export const WIDE = NAMES.length;
const REGISTERS = [
  ...NAMES.map((name) => ({ name, bits: 32, kind: "register", constantZero: name === "zero" })),
  { name: "wide", bits: 64, kind: "register" },
];

export const HEAP_END = { name: "the end of the heap", initial: DATA + 512 };
export const FILE = { name: "the file", initial: "" };

const FIELDS = fieldLayout(["imm[15]", 1, "signed"], ["imm[7:0]", 8], ["op", 10], ["a", 3], ["imm[14:8]", 7], ["b", 3]);
const register = (field) => ({ field, kind: "register", range: { min: 0, max: 7, what: "a register" } });
const number = (kind) => ({ field: "imm", kind, range: { min: -32768, max: 32767, what: "a constant" } });
const OPERANDS = { a: register("a"), b: register("b"), imm: number("number"), label: number("target") };

const at = (m, { b, imm }) => m.add(m.get(b), imm);
const load = (count, space) => (m, f) => m.set(f.a, m.load(at(m, f), count, space));
const store = (count) => (m, f) => m.store(at(m, f), m.get(f.a), count);
const service =
  (action) =>
  (m, { a }) =>
    m.callOut(action, m.get(a));

function grow(cpu, bytes) {
  const end = cpu.getState(HEAP_END);
  cpu.setState(HEAP_END, end + bytes);
  return end;
}

const MEANINGS = {
  "addi a b imm": (m, f) => m.set(f.a, at(m, f)),
  "lui a imm": (m, { a, imm }) => m.set(a, imm << 16),
  "add a b": (m, { a, b }) => m.set(a, m.add(m.get(a), m.get(b))),
  "lw a b imm": load(4),
  "lh a b imm": load(2),
  "lb a b imm": load(1),
  "lrom a b imm": load(1, ROM),
  "sw a b imm": store(4),
  "sh a b imm": store(2),
  "sb a b imm": store(1),
  "bne a b label": (m, { a, b, imm }) => m.when(m.notEqual(m.get(a), m.get(b)), () => m.jump(m.next + imm)),
  "jal a label"(m, { a, imm }) {
    m.set(a, m.next);
    m.jump(m.next + imm);
  },
  "jr a": (m, { a }) => m.jump(m.get(a)),
  "grow a b": (m, { a, b }) => m.set(a, m.callOut(grow, m.get(b))),
  "append a": service((cpu, code) => cpu.setState(FILE, cpu.getState(FILE) + String.fromCharCode(code))),
  "shiftin a": service((cpu, bits) => cpu.set(WIDE, (cpu.getWide(WIDE) << 32n) | BigInt(bits >>> 0))),
  "exit a": service((cpu, status) => cpu.exit(status)),
};

const table = new InstructionTable(
  Object.entries(MEANINGS).map(([syntax, meaning], index) => {
    const [mnemonic, ...names] = syntax.split(" ");
    const operands = names.map((name) => OPERANDS[name]);
    return { mnemonic, syntax, group: "all", bits: 32, fields: FIELDS, fixed: { op: index + 1 }, operands, meaning };
  }),
);

function decode(cpu, address) {
  const word = cpu.fetch(address);
  const form = table.match(word) ?? cpu.fault("there is no instruction");
  const fields = unpack(form, word);
  return { size: 1, next: address + 1, meaning: (m) => form.meaning(m, fields) };
}

const language = { geometry: CODE, registers: NAMES, table };

export const testMachine = configure({
  name: "test",
  title: "Test machine",
  options: {},
  create: () => ({
    instructions: table.forms,
    dialect: simpleDialect(language),
    architecture: { spaces: SPACES, registers: REGISTERS, decode },
    codecs: [],
    convention: {
      link: "ra",
      stackPointer: "sp",
      arguments: ["r1"],
      stackArguments: true,
      result: { onStack: true },
      saved: ["r4", "r5"],
    },
    ...simpleText(language),
    load: ({ assembly }) => ({
      image: assembly.image,
      otherImages: { RAM: [{ at: DATA, units: [1, 2, 3, 4] }] },
      entry: 0,
      registers: { sp: STACK_END },
    }),
  }),
});
