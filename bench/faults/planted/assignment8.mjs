// S2, in C with a Makefile.
import { swapped, wrongCode } from "../facts.mjs";

export const faults = {
  "condition-order": {
    wrong: "The conditions are numbered le 3, lt 4, gt 5, ge 6.",
    edits: { '"lt", "le", "ge", "gt"': '"le", "lt", "gt", "ge"' },
    named: [/^condition-order:/],
  },
  "store-source-order": {
    wrong: "The register fields of st are filled in source order.",
    edits: {
      "write_d(ST_DISPLACED, take_register(), base,": "write_d(ST_DISPLACED, base, take_register(),",
      "take_register(), base, index, ST_INDEXED": "base, index, take_register(), ST_INDEXED",
    },
    named: [/^store-fields:/],
  },
  "sources-swapped": {
    wrong: "The r2 and r3 fields of three-register ALU instructions change places.",
    edits: { "target, left, take_register(), operation": "target, take_register(), left, operation" },
    named: [/^swapped-fields: .*three registers/],
  },
  "register-first-digit": {
    wrong: "Only the first digit of a register is read.",
    edits: { "number <= 31 ? (int)number : -1": "number <= 31 ? token[1] - '0' : -1" },
    named: [/^register-first-digit:/],
  },
  "immediate-as-absolute": {
    wrong: "ld a #n has the opcode 0.",
    edits: { "write_l(LD_IMMEDIATE,": "write_l(LD_ABSOLUTE," },
    named: [/^immediate-as-absolute:/],
  },
  "negative-loses-sign": {
    wrong: "The sign of a negative number is dropped.",
    edits: { "strtoll(token, NULL, 10)": "llabs(strtoll(token, NULL, 10))" },
    named: [/^negative-lost:/],
  },
  "origin-ignored": {
    wrong: "The a record is written, but labels go on counting from the old address.",
    edits: { "address = read_origin();": "read_origin();" },
    named: [/^origin-ignored:/],
  },
  "data-line-one-word": {
    wrong: "Pass 1 counts a line of data as one word.",
    edits: { "claim_words(tokens_left())": "claim_words(1)" },
    named: [/^data-line-size:/],
  },
  "lone-label-takes-word": {
    wrong: "A label alone on its line advances the address by 1.",
    edits: {
      "define_symbol(take(), LABEL, address);":
        "{\n        define_symbol(take(), LABEL, address);\n        if (!tokens_left()) address++;\n    }",
    },
    named: [/^lone-label-size:/],
  },
  "undefined-is-zero": {
    wrong: "An undefined name counts as 0.",
    edits: { 'refuse("the name is not defined");': "return 0;" },
    named: [/^undefined-label: .*a name that is used but never defined/],
  },
  "duplicate-first-wins": {
    wrong: "A second definition of a name is ignored.",
    edits: { 'refuse("the name is defined twice");': "return;" },
    named: [/^duplicate-label: (?!.*last)/],
  },
  "no-range-checks": {
    wrong: "No value has its range checked.",
    edits: { '    if (value < lowest || value > highest) refuse("a value is out of range");\n': "" },
    named: [/^range-check: .*numbers are in range/],
    alsoTrue: [/^range-check: .*accepts .*(32|register out of range|out of range for a register)/],
  },
  "ldi-17-bits": {
    wrong: "The value of ld a #n is cut to 17 bits, sign-extended.",
    edits: {
      "write_l(LD_IMMEDIATE, target, take_value());":
        "write_l(LD_IMMEDIATE, target, ((in_range(take_value(), -2097152, 2097151) & 0x1FFFF) ^ 0x10000) - 0x10000);",
    },
    named: [/^immediate-width:/],
  },
  "jr-xop": {
    wrong: "jr has the xop 13, not 11.",
    edits: { "JR = 11": "JR = 13" },
    outside: true,
    named: [wrongCode(["jr"], "xop", 13, 11)],
  },
  "shifts-exchanged": {
    wrong: "shl (7) and shr (8) have each other's xops.",
    edits: { "SHL = 7, SHR = 8": "SHL = 8, SHR = 7" },
    outside: true,
    named: [wrongCode(["shl"], "xop", 8, 7), wrongCode(["shr"], "xop", 7, 8)],
  },
  "trap-names-exchanged": {
    wrong: "The traps print (1) and printc (2) have each other's numbers.",
    edits: { '"print", "printc"': '"printc", "print"' },
    outside: true,
    named: [/`printc?`.* 2 where it should be 1\.$/, /`printc?`.* 1 where it should be 2\.$/],
  },
  "shift-source-in-r3": {
    wrong: "shl and shr put their source in r3, not r2.",
    edits: { "target, take_register(), 0, xop": "target, 0, take_register(), xop" },
    outside: true,
    named: [swapped(["shl", "shr"], "r2", "r3")],
  },
  "displacement-65536": {
    wrong: "65536 is accepted in the last field of a d record.",
    edits: { "-65536, 65535": "-65536, 65536" },
    outside: true,
    named: [/^limit-off-by-one: .*accepts .*(above 65535|65536)/],
  },
  "r31-refused": {
    wrong: "r31 is refused.",
    edits: { "number <= 31 ?": "number < 31 ?" },
    outside: true,
    named: [/refuses, or crashes on, the register `r31`\.$|^limit-off-by-one: .*refuses (31|`r31`)/],
    alsoTrue: [/accepts a (symbol|label) named like a register/],
  },
  "missing-end-accepted": {
    wrong: "A source with no .e is accepted.",
    edits: { '    if (section != ENDED) refuse(".e is missing");\n': "" },
    outside: true,
    named: [/accepts a source with no \.e\.$/],
  },
  "no-end-record": {
    wrong: "The e record is not written.",
    edits: { '    printf("e\\n");\n': "" },
    outside: true,
    named: [/the end record is missing\.$/],
  },
  "indexed-store-xop": {
    wrong: "st with + has the xop 9, as ld does, not 10.",
    edits: { "ST_INDEXED = 10": "ST_INDEXED = 9" },
    outside: true,
    named: [wrongCode(["st +r2 r3 r1"], "xop", 9, 10)],
  },
  "immediate-opcodes-high": {
    wrong: "The opcodes of the ALU operations with # are all 1 too high.",
    edits: { "FIRST_ALU_OPCODE = 7": "FIRST_ALU_OPCODE = 8" },
    outside: true,
    named: [/In every `add r1 r2 #disp`.*`xor r1 r2 #disp`, the field `op` is 1 too high/],
    alsoTrue: [/`\w+ r1 r2 #disp`, the field `op` is \d+.* where it should be/],
  },
  "labels-one-high": {
    wrong: "Every label is 1 too high.",
    edits: { "define_symbol(take(), LABEL, address);": "define_symbol(take(), LABEL, address + 1);" },
    outside: true,
    named: [/Every label is 1 word too high/],
  },
  "label-as-register": {
    wrong: "A label is accepted where a register belongs.",
    edits: { "!symbol || symbol->kind != CONSTANT": "!symbol" },
    outside: true,
    named: [/accepts a label for a register\.$/],
  },
  "no-origin-record": {
    wrong: "No a record is written.",
    edits: { 'printf("a %lld\\n", read_origin());': "read_origin();" },
    named: [/no `a` record|records start at address 0/],
  },
};

export const pairs = [
  ["condition-order", "data-line-one-word"],
  ["sources-swapped", "jr-xop"],
  ["shifts-exchanged", "missing-end-accepted"],
];
