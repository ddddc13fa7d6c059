// MIPS, in C++.
import { swapped, wrongCode } from "../facts.mjs";

export const faults = {
  "branch-from-itself": {
    wrong: "Branch distances count from the branch itself.",
    edits: { "(target - statement.address - 4) / 4": "(target - statement.address) / 4" },
    named: [/^branch-base:/],
  },
  "little-endian": {
    wrong: "Each word is written low byte first.",
    edits: { "int shift = 24; shift >= 0; shift -= 8": "int shift = 0; shift <= 24; shift += 8" },
    named: [/^byte-order:/],
  },
  "negative-unmasked": {
    wrong: "A negative 16-bit number is not masked, so its sign fills the upper half of the word.",
    edits: { "inRange(token.number, -32768, 32767) & 0xffff": "inRange(token.number, -32768, 32767)" },
    named: [/^negative-unmasked:/],
  },
  "offset-unchecked": {
    wrong: "The offset of lw and sw is masked with no range check.",
    edits: {
      "word |= halfWord(scanner.next());":
        "{\n            Token offset = scanner.next();\n            offset.number = static_cast<uint16_t>(offset.number);\n            if (offset.kind == Kind::Decimal) offset.kind = Kind::Hex;\n            word |= halfWord(offset);\n        }",
    },
    named: [/^range-check: .*offset in `lw` and `sw`/],
  },
  "distance-unchecked": {
    wrong: "The distance to a branch's label is masked with no range check.",
    edits: { "inRange(distance, -32768, 32767) & 0xffff": "distance & 0xffff" },
    named: [/^range-check: .*branch can reach its label/],
  },
  "word-takes-register": {
    wrong: ".word $n emits n.",
    edits: {
      "token.kind != Kind::Decimal && token.kind != Kind::Hex":
        "token.kind != Kind::Decimal && token.kind != Kind::Hex && token.kind != Kind::Register",
    },
    named: [/^register-as-word:/],
  },
  "word-signed-only": {
    wrong: "Decimal .word values above 2147483647 are refused.",
    edits: { "-2147483648LL, 4294967295LL)": "-2147483648LL, token.kind == Kind::Hex ? 4294967295LL : INT32_MAX)" },
    named: [/^signed-only: .*decimal `\.word`/],
  },
  "register-unchecked": {
    wrong: "A register above 31 is shifted in unchecked.",
    edits: {
      'inRange(scanner.expect(Kind::Register, "a register").number, 0, 31)':
        'scanner.expect(Kind::Register, "a register").number',
    },
    named: [/^range-check: .*register above `\$31`/],
  },
  "unknown-mnemonic-skipped": {
    wrong: "A line with an unknown mnemonic emits nothing and no error.",
    edits: {
      "if (token.kind == Kind::End) continue;":
        "bool known = token.kind != Kind::Name;\n        for (const Operation &operation : OPERATIONS) known |= token.name == operation.mnemonic;\n        if (token.kind == Kind::End || !known) continue;",
    },
    named: [/^unknown-mnemonic:/],
    // The label is then an unknown first word.
    alsoTrue: [/accepts (a colon apart from its label|a misspelt label)\.$/],
  },
  "duplicate-last-wins": {
    wrong: "A label may be defined twice, and the last definition wins.",
    edits: { '    if (symbols.count(label)) throw AssemblyError{label + " is defined twice"};\n': "" },
    named: [/^duplicate-label: (?!.*first)/],
  },
  "undefined-is-zero": {
    wrong: "An undefined label counts as 0.",
    edits: { '    if (!symbols.count(label)) throw AssemblyError{label + " is not defined"};\n': "" },
    named: [/^undefined-label: .*a name that is used but never defined/],
  },
  "memory-registers-swapped": {
    wrong: "The s and t fields of lw and sw change places.",
    edits: {
      "<< T_FIELD;\n        word |= halfWord": "<< S_FIELD;\n        word |= halfWord",
      "<< S_FIELD;\n        scanner.expect(Kind::Close": "<< T_FIELD;\n        scanner.expect(Kind::Close",
    },
    named: [/^swapped-fields: .*`lw` and `sw`/],
  },
  "leading-zero-octal": {
    wrong: "A number with a leading zero is read as octal.",
    edits: { "int64_t number = 0;": "if (base == 10 && digits[0] == '0') base = 8;\n        int64_t number = 0;" },
    named: [/^radix: .*octal/],
  },
  "sltu-function": {
    wrong: "sltu has the function code 0x2a, not 0x2b.",
    edits: { "Form::Arithmetic, 0, 0x2b": "Form::Arithmetic, 0, 0x2a" },
    outside: true,
    named: [wrongCode(["sltu"], "fn", 0x2a, 0x2b)],
  },
  "sw-opcode": {
    wrong: "sw has the opcode 0x28, not 0x2b.",
    edits: { "Form::Memory, 0x2b": "Form::Memory, 0x28" },
    outside: true,
    named: [wrongCode(["sw"], "op", 0x28, 0x2b)],
  },
  "move-register-in-s": {
    wrong: "mfhi, mflo and lis put their register in the s field, not in d.",
    edits: { "word |= readRegister(scanner) << D_FIELD;": "word |= readRegister(scanner) << S_FIELD;" },
    outside: true,
    named: [swapped(["lis", "mfhi", "mflo"], "s", "d")],
  },
  "register-32": {
    wrong: "$32 is accepted.",
    edits: { ".number, 0, 31)": ".number, 0, 32)" },
    outside: true,
    named: [/^limit-off-by-one: .*accepts .*32/],
  },
  "lowest-offset-refused": {
    wrong: "-32768 is refused as a 16-bit number.",
    edits: { "inRange(token.number, -32768, 32767)": "inRange(token.number, -32767, 32767)" },
    outside: true,
    named: [/^limit-off-by-one: .*refuses -32768 /],
  },
  "symbols-in-words": {
    wrong: "The symbol table gives addresses in words, not bytes.",
    edits: { "static_cast<long long>(symbol.second)": "static_cast<long long>(symbol.second / 4)" },
    outside: true,
    named: [/symbol table, every value is divided by 4\.$/],
  },
  "lone-label-takes-word": {
    wrong: "A line that holds only labels advances the address by 4.",
    edits: {
      "Token token = scanner.next();\n        for (;":
        "Token token = scanner.next();\n        bool labelled = token.kind == Kind::Definition;\n        for (;",
      "if (token.kind == Kind::End) continue;":
        "if (token.kind == Kind::End && labelled) address += 4;\n        if (token.kind == Kind::End) continue;",
    },
    named: [/^lone-label-size:/],
  },
  "jr-extra-operands": {
    wrong: "Anything may follow the register of jr and jalr.",
    edits: {
      'scanner.expect(Kind::End, "the end': 'if (operation.form != Form::Jump) scanner.expect(Kind::End, "the end',
    },
    outside: true,
    named: [/accepts .*(extra|too many|after the last|two registers where one).*(`?jr|jump)/],
    alsoTrue: [/^label-after-instruction:|accepts a label after an instruction\.$/],
  },
  "multiply-in-d-and-s": {
    wrong: "mult, multu, div and divu put their registers in d and s, not s and t.",
    edits: {
      "<< S_FIELD;\n        word |= readRegister(scanner) << T_FIELD;\n        break;\n    case Form::Move":
        "<< D_FIELD;\n        word |= readRegister(scanner) << S_FIELD;\n        break;\n    case Form::Move",
    },
    outside: true,
    named: [/In every `div`, `divu`, `mult` and `multu`, .*`s`.* `d`.*`t`.* `s`/],
  },
  "jalr-links-31": {
    wrong: "jalr has 31 in its d field.",
    edits: { "Form::Jump, 0, 0x09": "Form::Jump, 0, 0xf809" },
    outside: true,
    named: [wrongCode(["jalr"], "d", 31, 0)],
  },
  "branch-in-bytes": {
    wrong: "The distance to a label is not divided by 4.",
    edits: { "(target - statement.address - 4) / 4": "target - statement.address - 4" },
    named: [/^branch-unit:/],
    alsoTrue: [/refuses.* as a branch's offset/],
  },
  "upper-hex-digits": {
    wrong: "The hex digits A to F get wrong values.",
    edits: { "std::tolower(digit)": "digit" },
    outside: true,
    named: [/upper-case hex digits/],
  },
  "symbols-in-hex": {
    wrong: "The symbol table is in hex.",
    edits: { '"%s %lld\\n"': '"%s %llx\\n"' },
    named: [/^radix: .*symbol table/],
  },
};

export const pairs = [
  ["branch-from-itself", "little-endian"],
  ["sltu-function", "duplicate-last-wins"],
  ["sw-opcode", "symbols-in-words"],
];
