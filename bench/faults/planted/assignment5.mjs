// SIC, in C.
import { wrongCode } from "../facts.mjs";

export const faults = {
  "no-break-after-gap": {
    wrong: "No new T record starts after RESB or RESW.",
    edits: { "            flush_text();\n        } else {": "            continue;\n        } else {" },
    named: [/^no-break-after-gap:/],
  },
  "record-at-gap": {
    wrong: "The T record after a gap carries the address of the last RESB or RESW.",
    edits: {
      "    write_header(start->label,": "    long gap = -1;\n    write_header(start->label,",
      "            flush_text();\n        } else {":
        "            flush_text();\n            gap = statement->address;\n        } else {",
      "write_text(statement->address, bytes, count);":
        "write_text(gap < 0 ? statement->address : gap, bytes, count);\n            gap = -1;",
    },
    named: [/^record-address:/],
  },
  "entry-is-start": {
    wrong: "The E record holds the start address, whatever END names.",
    edits: {
      "    write_end(end->operand[0] ? address_of(end, end->operand) : start->address);":
        "    if (end->operand[0]) address_of(end, end->operand);\n    write_end(start->address);",
    },
    named: [/^entry-point: .*start address/],
  },
  "negative-word-loses-sign": {
    wrong: "A negative WORD is emitted without its sign.",
    edits: { "return value & 0xFFFFFF;": "return value < 0 ? -value : value;" },
    named: [/^negative-word:|^negative-lost:/],
  },
  "start-decimal": {
    wrong: "The operand of START is read as decimal.",
    edits: { "parse_number(start, 16)": "parse_number(start, 10)" },
    named: [/^radix: .*`START` as decimal/],
  },
  "word-hex": {
    wrong: "The operand of WORD is read as hex.",
    edits: { "long value = parse_number(statement, 10);": "long value = parse_number(statement, 16);" },
    named: [/^radix: .*`WORD` as hexadecimal(?!.*write it in decimal)/],
  },
  "hex-constant-one-byte": {
    wrong: "Pass 1 counts every X'…' as one byte.",
    edits: {
      'return parse_constant(statement, bytes);\n    if (is(statement, "RESB"))':
        "{\n        int count = parse_constant(statement, bytes);\n        return statement->operand[0] == 'X' ? 1 : count;\n    }\n    if (is(statement, \"RESB\"))",
    },
    named: [/^hex-constant-size: .*as one byte/],
  },
  "text-cut-at-blank": {
    wrong: "C'…' ends at its first blank.",
    edits: {
      "memcpy(bytes, text, length);": 'length = (int)strcspn(text, "\' ");\n        memcpy(bytes, text, length);',
    },
    named: [/^constant-cut-at-blank:/],
  },
  "long-constant-one-record": {
    wrong: "A constant of more than 30 bytes goes into one T record.",
    edits: {
      "record[RECORD_BYTES];": "record[LINE_SIZE];",
      "        if (record_length == RECORD_BYTES) flush_text();\n": "",
    },
    named: [/^long-constant:/],
  },
  "duplicate-first-wins": {
    wrong: "A label may be defined twice, and the first definition wins.",
    edits: { 'refuse(statement, "the label is defined twice");': "return;" },
    named: [/^duplicate-label: (?!.*last)/],
  },
  "undefined-is-zero": {
    wrong: "An undefined label counts as 0.",
    edits: { 'refuse(statement, "the operand is not a defined label");': "return 0;" },
    named: [/^undefined-label: .*a name that is used but never defined/],
    // `#NAME` is looked up whole, and so is undefined.
    alsoTrue: [/accepts # before (an operand|the entry point).*@ before (an operand|the entry point)/],
  },
  "odd-digits-accepted": {
    wrong: "X'…' with an odd number of digits is accepted.",
    edits: { '    if (length % 2 != 0) refuse(statement, "odd number of hex digits");\n': "" },
    named: [/^odd-hex-digits:/],
  },
  "past-memory-accepted": {
    wrong: "A program may run past 7FFF.",
    edits: { '        if (counter > MEMORY_SIZE) refuse(statement, "the program runs past the end of memory");\n': "" },
    named: [/^past-memory:/],
  },
  "tix-opcode": {
    wrong: "TIX has the opcode 0x2E, not 0x2C.",
    edits: { '{"TIX", 0x2C}': '{"TIX", 0x2E}' },
    outside: true,
    named: [wrongCode(["TIX"], "op", 0x2e, 0x2c)],
  },
  "jgt-jlt-exchanged": {
    wrong: "JGT (0x34) and JLT (0x38) have each other's opcodes.",
    edits: { '{"JGT", 0x34},  {"JLT", 0x38}': '{"JGT", 0x38},  {"JLT", 0x34}' },
    outside: true,
    named: [wrongCode(["JGT"], "op", 0x38, 0x34), wrongCode(["JLT"], "op", 0x34, 0x38)],
  },
  "index-bit-lost": {
    wrong: "The x bit is never set.",
    edits: { "        word |= INDEX_BIT;\n": "" },
    outside: true,
    named: [/the field `x` is (0 where it should be 1|always 0)\.$/],
  },
  "resw-counts-bytes": {
    wrong: "RESW n reserves n bytes, not 3n.",
    edits: { "WORD_BYTES * reserved_count(statement)": "reserved_count(statement)" },
    named: [/^reserved-word-size:/],
  },
  "length-one-short": {
    wrong: "The length in the H record is 1 too low.",
    edits: { "end->address - start->address)": "end->address - start->address - 1)" },
    outside: true,
    named: [/the program's length is 1 too low\.$/],
    // A program with no statements gets the length -1.
    alsoTrue: [/^malformed-output: .*the H record/],
  },
  "last-byte-refused": {
    wrong: "A program whose last byte is at 7FFF is refused.",
    edits: { "if (counter > MEMORY_SIZE)": "if (counter >= MEMORY_SIZE)" },
    outside: true,
    named: [/refuses.* (ends on the last byte|last byte is at (0x)?7FFF)/],
  },
  "any-index": {
    wrong: "Any letter passes for the index register X.",
    edits: { '        if (strcmp(comma, ",X") != 0) refuse(statement, "the index must be X");\n': "" },
    outside: true,
    named: [/accepts an index other than X\.$/],
  },
  "stsw-missing": {
    wrong: "STSW is missing from the opcode table.",
    edits: { ' {"STSW", 0xE8},': "" },
    outside: true,
    named: [/refuses, or crashes on, `STSW`\.$/],
  },
  "rsub-opcode": {
    wrong: "RSUB has the opcode 0x4F, not 0x4C.",
    edits: { '{"RSUB", 0x4C}': '{"RSUB", 0x4F}' },
    outside: true,
    named: [wrongCode(["RSUB"], "op", 0x4f, 0x4c)],
  },
  "length-is-end": {
    wrong: "The H record holds the end address in place of the length.",
    edits: { "end->address - start->address)": "end->address)" },
    outside: true,
    named: [/length has the start address added/],
  },
  "text-counts-quotes": {
    wrong: "Pass 1 counts the two quotes of C'…'.",
    edits: {
      'return parse_constant(statement, bytes);\n    if (is(statement, "RESB"))':
        "return parse_constant(statement, bytes) + (statement->operand[0] == 'C' ? 2 : 0);\n    if (is(statement, \"RESB\"))",
    },
    outside: true,
    named: [/after a `BYTE C'…'` is 2 too high/],
  },
  "word-unchecked": {
    wrong: "The range of WORD is not checked.",
    edits: {
      '    if (value < -8388608 || value > 16777215) refuse(statement, "the value does not fit in a word");\n': "",
    },
    named: [/^range-check: .*(a WORD above 16777215|`WORD`)/],
  },
  "count-in-decimal": {
    wrong: "The count of a T record is written in decimal.",
    edits: { '"T%06lX%02X"': '"T%06lX%02d"' },
    named: [/count.* decimal/],
  },
};

export const pairs = [
  ["entry-is-start", "negative-word-loses-sign"],
  ["no-break-after-gap", "tix-opcode"],
  ["index-bit-lost", "duplicate-first-wins"],
];
