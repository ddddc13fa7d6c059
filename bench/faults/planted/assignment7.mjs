// Reptile, in Java.
import { inEvery, swapped, wrongCode } from "../facts.mjs";

export const faults = {
  "space-plus-one": {
    wrong: ".space n takes n + 1 words.",
    edits: { "nCopies(count, 0)": "nCopies(count + 1, 0)" },
    named: [/^space-size:/],
  },
  "st-byte-mask": {
    wrong: "Bit 8 of st is cleared.",
    edits: {
      "return line.takeRegister() << 3 | line.takeRegister() << 6;":
        "return (line.takeRegister() << 3 | line.takeRegister() << 6) & 0xFF;",
    },
    named: [/^byte-mask:/],
  },
  "sources-swapped": {
    wrong: "The two source registers of the ALU instructions change places.",
    edits: {
      "line.takeRegister() << 6 | line.takeRegister() << 3;": "line.takeRegister() << 3 | line.takeRegister() << 6;",
    },
    named: [/^swapped-fields: .*two source registers/],
  },
  "or-shift": {
    wrong: "or shifts its last register by 2, not 3.",
    edits: {
      "line.takeRegister() << 6 | line.takeRegister() << 3;":
        "line.takeRegister() << 6 | line.takeRegister() << (operation == Operation.OR ? 2 : 3);",
    },
    named: [/^or-shift:/],
  },
  "stale-unary": {
    wrong: "not is 0x7500 and inc is 0x7700, as on the older CPU.",
    edits: { "NOT(0x7E00": "NOT(0x7500", "INC(0x7E80": "INC(0x7700" },
    named: [/^stale-unary:/],
  },
  "undefined-is-zero": {
    wrong: "An undefined name counts as 0.",
    edits: {
      'throw line.error(name + " is not defined");': "return 0;",
      "if (!labels.containsKey(name)) throw": "if (variables.containsKey(name) || !Line.isName(name)) throw",
      "return labels.get(name);\n    }": "return labels.getOrDefault(name, 0);\n    }",
    },
    named: [/^undefined-label: .*a name that is used but never defined/],
  },
  "duplicate-first-wins": {
    wrong: "A second definition of a name is ignored.",
    edits: { 'throw line.error(name + " is defined twice");': "return;" },
    named: [/^duplicate-label: (?!.*last)/],
  },
  "number-unchecked": {
    wrong: "A number is cut to 16 bits with no range check.",
    edits: { "takeNumber(-32768, 65535) & 0xFFFF": "parseNumber(take()).intValue() & 0xFFFF" },
    named: [/^range-check: .*(number fits in a word|numbers are in range)/],
  },
  "blank-line-crash": {
    wrong: "A blank line before .code crashes the assembler.",
    edits: {
      "if (line.remaining() == 0) continue;":
        'if (!section.equals(".code")) source.get(index).trim().charAt(0);\n            if (line.remaining() == 0) continue;',
    },
    named: [/^blank-line:/],
  },
  "jump-from-itself": {
    wrong: "Jump offsets count from the jump itself.",
    edits: { "- address - 1) & 0xFFF": "- address) & 0xFFF" },
    named: [/^branch-base:/],
  },
  "jump-unmasked": {
    wrong: "A negative jump offset is not cut to 12 bits, so its sign fills the opcode.",
    edits: { "- address - 1) & 0xFFF": "- address - 1) & 0xFFFF" },
    named: [/^negative-unmasked:/],
  },
  "ldi-one-word": {
    wrong: "Pass 1 counts ldi as one word.",
    edits: { "this == LDI ? 2 : 1": "1" },
    named: [/^[\w-]+-size: .*`ldi`.*(one word|1 too low)/],
  },
  "st-registers-swapped": {
    wrong: "The two registers of st change places.",
    edits: {
      "return line.takeRegister() << 3 | line.takeRegister() << 6;":
        "return line.takeRegister() << 6 | line.takeRegister() << 3;",
    },
    named: [swapped(["st"], "a", "v")],
  },
  "xor-code": {
    wrong: "xor has the ALU code 5, not 4.",
    edits: { "XOR(0x7800": "XOR(0x7A00" },
    outside: true,
    named: [wrongCode(["xor"], "alu", 5, 4)],
  },
  "jz-jmp-exchanged": {
    wrong: "jz (4) and jmp (5) have each other's opcodes.",
    edits: { "JZ(0x4000": "JZ(0x5000", "JMP(0x5000": "JMP(0x4000" },
    outside: true,
    named: [wrongCode(["jz"], "op", 5, 4), wrongCode(["jmp"], "op", 4, 5)],
  },
  "inc-dec-no-source": {
    wrong: "inc and dec leave their source field 0.",
    edits: { "return register << 3 | register;": "return register;" },
    outside: true,
    named: [inEvery(["dec", "inc"], "the field `a` is always 0")],
  },
  "variables-from-zero": {
    wrong: "A variable's address is its offset in the data, without the size of the code.",
    edits: { "codeSize + variables.get(name)": "variables.get(name)" },
    named: [/variable.* (count|start)s? from (0|the start of the data)/],
  },
  "full-memory-refused": {
    wrong: "A program of exactly 4,096 words is refused.",
    edits: { "data.size() > MEMORY_WORDS": "data.size() >= MEMORY_WORDS" },
    outside: true,
    named: [/refuses.* (4,?096 words|last word|fills)/],
  },
  "register-8": {
    wrong: "Register 8 is accepted.",
    edits: { '"[0-7]"': '"[0-8]"' },
    outside: true,
    named: [/accepts 8 as a register of .*, 8 as /],
  },
  "space-zero-accepted": {
    wrong: ".space 0 is accepted.",
    edits: { "takeNumber(1, MEMORY_WORDS)": "takeNumber(0, MEMORY_WORDS)" },
    outside: true,
    named: [/accepts a \.space of 0(, but only by one step)?\.$/],
  },
  "extra-operands-accepted": {
    wrong: "Operands after the last are ignored.",
    edits: { "line.remaining() != operation.operandCount": "line.remaining() < operation.operandCount" },
    outside: true,
    named: [/accepts an extra operand/],
  },
  "mov-code": {
    wrong: "mov has the unary code 0, as not does, where it should be 1.",
    edits: { "MOV(0x7E40": "MOV(0x7E00" },
    outside: true,
    named: [wrongCode(["mov"], "unary", 0, 1)],
  },
  "ld-registers-swapped": {
    wrong: "The two registers of ld change places.",
    edits: {
      "            case LD:\n":
        "            case LD:\n                return line.takeRegister() << 3 | line.takeRegister();\n",
    },
    named: [swapped(["ld"], "a", "d")],
  },
  "empty-variable-refused": {
    wrong: "A variable with no value is refused.",
    edits: { "line.remaining() == 0 ? 0 : line.takeWord()": "line.takeWord()" },
    outside: true,
    named: [/refuses.* (variable|name|label) (with no value|alone)/],
  },
  "jump-8-bits": {
    wrong: "A jump offset keeps only its low 8 bits.",
    edits: { "- address - 1) & 0xFFF": "- address - 1) & 0xFF" },
    outside: true,
    named: [inEvery(["jmp", "jz"], "the field `offset` keeps only its low 8 bits")],
  },
};

export const pairs = [
  ["space-plus-one", "sources-swapped"],
  ["jump-from-itself", "xor-code"],
  ["inc-dec-no-source", "duplicate-first-wins"],
];
