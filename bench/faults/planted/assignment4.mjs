// CR16, in Python.
import { wrongCode } from "../facts.mjs";

export const faults = {
  "lshi-twos-complement": {
    wrong: "A negative lshi amount is stored in two's complement, not as sign and magnitude.",
    edits: { "return 0x10 | -amount if amount < 0 else amount": "return amount & 0x1F" },
    named: [/^shift-encoding:/],
  },
  "branch-range-255": {
    wrong: "The distance to a branch's label may be -255 to 255.",
    edits: { "in_range(distance, -128, 127)": "in_range(distance, -255, 255)" },
    named: [/^range-check: .*branch.* 255/],
  },
  "branch-holds-address": {
    wrong: "A branch holds the low byte of its label's address, not the distance.",
    edits: { "return in_range(distance, -128, 127) & 0xFF": "return (in_range(distance, -128, 127) + address) & 0xFF" },
    named: [/^branch-absolute:/],
  },
  "branch-from-next": {
    wrong: "Branch distances count from the next instruction.",
    edits: { "value(text, symbols) - address": "value(text, symbols) - (address + 1)" },
    named: [/^branch-base:/],
  },
  "duplicate-last-wins": {
    wrong: "A label may be defined twice, and the last definition wins.",
    edits: { "if label in self.symbols:": "if False:" },
    named: [/^duplicate-label: (?!.*first)/],
  },
  "move-word-one-word": {
    wrong: "Labels are placed as if .move_word took one word.",
    edits: {
      "self.counter = 0\n": "self.counter = 0\n        self.short = 0\n",
      "self.define(line.label, self.counter)": "self.define(line.label, self.counter - self.short)",
      "amount = self.counter if": "amount = self.counter - self.short if",
      "self.counter += size_of(line)": "self.counter += size_of(line)\n            self.short += size_of(line) // 2",
      "(origin,) =": "self.short = 0\n        (origin,) =",
    },
    named: [/^move-word-size:/],
  },
  "immediate-signed-only": {
    wrong: "Byte immediates from 128 to 255 are refused.",
    edits: { "-128, 255) & 0xFF": "-128, 127) & 0xFF" },
    named: [/^signed-only:/],
  },
  "checksum-ones-complement": {
    wrong: "The checksum is the one's complement of the sum.",
    edits: { "-sum(fields) & 0xFF": "~sum(fields) & 0xFF" },
    named: [/^checksum: .*one's complement/],
  },
  "no-end-record": {
    wrong: "The hex file has no end-of-file record.",
    edits: { "    records.append(record(END_OF_FILE, 0, []))\n": "" },
    named: [/^no-end-record:/],
  },
  "low-byte-first": {
    wrong: "The hex file holds each word's low byte first.",
    edits: { "[word >> 8, word & 0xFF]": "[word & 0xFF, word >> 8]" },
    named: [/^byte-order:/],
  },
  "no-upper-address": {
    wrong: "No type 04 record is written.",
    edits: { "            records.append(record(UPPER_ADDRESS, 0, [0, upper]))\n": "" },
    named: [/^no-upper-address:/],
  },
  "load-stor-swapped": {
    wrong: "The two registers of load and stor change places.",
    edits: {
      "        return ADDRESS_FORMS[name]":
        '        if name != "jal":\n            data, pointer = pointer, data\n        return ADDRESS_FORMS[name]',
    },
    named: [/^swapped-fields: .*`load` and `stor`/],
  },
  "undefined-is-zero": {
    wrong: "An undefined label counts as 0.",
    edits: { 'raise AssemblyError(f"{text} is not defined")': "return 0" },
    named: [/^undefined-label: .*a name that is used but never defined/],
  },
  "xor-extension": {
    wrong: "xor has the opcode extension 4, not 3.",
    edits: { '"xor": 0x0030': '"xor": 0x0040' },
    outside: true,
    named: [wrongCode(["xor"], "ext", 4, 3)],
  },
  "cmpi-opcode": {
    wrong: "cmpi has the opcode 0xA, not 0xB.",
    edits: { '"cmpi": 0xB000': '"cmpi": 0xA000' },
    outside: true,
    named: [wrongCode(["cmpi"], "op", 10, 11)],
  },
  "lo-hs-exchanged": {
    wrong: "The conditions lo (0xA) and hs (0xB) have each other's numbers.",
    edits: { '"lo", "hs"': '"hs", "lo"' },
    outside: true,
    named: [wrongCode(["blo", "jlo"], "cond", 11, 10), wrongCode(["bhs", "jhs"], "cond", 10, 11)],
  },
  "branch-limit-128": {
    wrong: "A branch to a label 128 words ahead is accepted.",
    edits: { "in_range(distance, -128, 127)": "in_range(distance, -128, 128)" },
    outside: true,
    named: [/accepts .*a branch to a label one word too far ahead(, but only by one step)?\.$/],
  },
  "word-limit-65534": {
    wrong: "65535 is refused in .word and .move_word.",
    edits: { "-32768, 65535) & 0xFFFF": "-32768, 65534) & 0xFFFF" },
    outside: true,
    named: [/^limit-off-by-one: .*refuses 65535 /],
  },
  "move-word-addi": {
    wrong: "The second word of .move_word is addi (opcode 5), not ori (opcode 2).",
    edits: { 'IMMEDIATE_FORMS["ori"]': 'IMMEDIATE_FORMS["addi"]' },
    outside: true,
    named: [/`\.move_word`, the field `op` is 5 where it should be 2\.$/],
  },
  "overlap-accepted": {
    wrong: "Two words at one address are accepted.",
    edits: { "if address in self.memory:": "if False:" },
    outside: true,
    named: [/accepts .*two words at one address/],
  },
  "lshi-unchecked": {
    wrong: "The amount of lshi has no range check.",
    edits: { "in_range(value(text, symbols), -15, 31)": "value(text, symbols)" },
    outside: true,
    named: [/^range-check: .*accepts a shift above 31(,| and) a shift below -15/],
  },
  "jal-extension": {
    wrong: "jal has the opcode extension 0xC, not 8.",
    edits: { '"jal": 0x4080': '"jal": 0x40C0' },
    outside: true,
    named: [wrongCode(["jal"], "ext", 12, 8)],
  },
  "equ-takes-word": {
    wrong: ".equ advances the location counter by 1.",
    edits: { "self.equate(line)\n": "self.equate(line)\n                self.counter += 1\n" },
    outside: true,
    named: [/after a `\.equ` is 1 too high/],
  },
  "binary-as-hex": {
    wrong: "The digits after 0b are read as hex.",
    edits: { "int(text[2:], 2)": "int(text[2:], 16)" },
    named: [/binary.* as hex/],
  },
  "checksum-not-negated": {
    wrong: "The checksum is the sum itself.",
    edits: { "-sum(fields) & 0xFF": "sum(fields) & 0xFF" },
    named: [/^checksum: .*not negated/],
  },
  "word-addresses": {
    wrong: "The hex file has word addresses.",
    edits: { "if start >> 16 != upper:": "start //= 2\n        if start >> 16 != upper:" },
    named: [/^address-unit:/],
  },
};

export const pairs = [
  ["branch-from-next", "checksum-ones-complement"],
  ["lshi-twos-complement", "xor-extension"],
  ["cmpi-opcode", "overlap-accepted"],
];
