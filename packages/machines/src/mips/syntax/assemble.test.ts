import { assemble, highlight, symbolValues } from "@asmgrade/assembler";
import { describe, expect, test } from "vitest";
import { assembled, diagnosticsOf, machineNamed, wordsOf } from "../../testing/machines.ts";

const mips = machineNamed("mips");

const ENCODINGS = [
  ["add $9, $17, $30", "023E4820"],
  ["sub $9, $17, $30", "023E4822"],
  ["slt $9, $17, $30", "023E482A"],
  ["sltu $9, $17, $30", "023E482B"],
  ["mult $17, $30", "023E0018"],
  ["multu $17, $30", "023E0019"],
  ["div $17, $30", "023E001A"],
  ["divu $17, $30", "023E001B"],
  ["mfhi $9", "00004810"],
  ["mflo $9", "00004812"],
  ["lis $9", "00004814"],
  ["jr $17", "02200008"],
  ["jalr $17", "02200009"],
  ["beq $17, $30, -3", "123EFFFD"],
  ["bne $17, $30, 0x8000", "163E8000"],
  ["lw $30, -32768($17)", "8E3E8000"],
  ["sw $30, 0xffff($17)", "AE3EFFFF"],
];

describe("encodings", () => {
  test.each(ENCODINGS)("%s", (source, word) => expect(wordsOf(mips, source)).toBe(word));

  test("cover the table", () => {
    expect(ENCODINGS.map(([source]) => source.split(" ")[0])).toEqual(mips.instructions.map((form) => form.mnemonic));
  });

  test.each([
    [".word 4294967295\n.word -2147483648\n.word 0xAbC", "FFFFFFFF 80000000 00000ABC"],
    [`.word 017\n.word -0\n.word ${"0".repeat(400)}9\njr $017`, "00000011 00000000 00000009 02200008"],
    ["p:q:jr$17;done\n.word-2\n.word7\n\vlw\f$30 , 1 ( $17 )", "02200008 FFFFFFFE 00000007 8E3E0001"],
    ["jr $0\nsub: .word sub\nconstructor: .word end\nend: ; naïve", "00000008 00000004 0000000C"],
    ["up: beq $0, $0, down\nbne $0, $0, up\ndown:", "10000001 1400FFFE"],
    ["", ""],
  ])("the spelling %j", (source, words) => expect(wordsOf(mips, source)).toBe(words));

  test("a branch reaches 32767 words forward and 32768 back, and no further", () => {
    const padding = (words) => ".word 0\n".repeat(words);
    const forward = (words) => `beq $0, $0, far\n${padding(words)}far:`;
    const back = (words) => `far:\n${padding(words - 1)}beq $0, $0, far`;
    expect(assembled(mips, forward(32767)).placements[0].units).toEqual([0x10, 0, 0x7f, 0xff]);
    expect(assembled(mips, back(32768)).placements.at(-1).units).toEqual([0x10, 0, 0x80, 0]);
    expect(diagnosticsOf(mips, forward(32768))).toEqual([
      expect.stringContaining("`far` (32768 words) is out of range"),
    ]);
    expect(diagnosticsOf(mips, back(32769))).toEqual([expect.stringContaining("`far` (-32769 words) is out of range")]);
  });
});

describe("one mistake is one error", () => {
  test.each([
    ["sub $1, $2", "1:11 expected `,`, found the end of the line (write `sub $d, $s, $t`)"],
    ["sub $1 $2, $3", "1:8 expected `,`, found `$2`"],
    ["mult $1 ($2", "1:9 expected `,`, found `(`"],
    ["jr $1,", "1:6 expected the end of the line, found `,`"],
    ["jr $1 jr $2", "1:7 expected the end of the line, found `jr` (a line holds one instruction"],
    ["jr $1 # back", "1:7 expected the end of the line, found `#` (comments start with `;`)"],
    ["jr $1 late:\n.word late", "1:7 expected the end of the line, found `late:`"],
    ["jr $40", "1:4 `$40` is out of range: a register must be from 0 to 31"],
    ["jr $ra", "1:4 expected a register, found `$ra` (registers are written `$0` to `$31`"],
    ["add $1, $2, 3", "1:13 expected a register, found `3` (registers are `$0` to `$31`; put a number"],
    ["lw $1, ($2)", "1:8 expected a number, found `(` (the offset is never left out"],
    ["x: lw $1, x($2)", "1:11 expected a number, found `x` (load a label's address"],
    ["lw $1, 0($2", "1:12 expected `)`, found the end of the line"],
    ["lw $1, 32768($2)", "1:8 `32768` is out of range: an offset must be from -32768 to 32767"],
    ["sw $1, 4294967288($2)", "1:8 `4294967288` is out of range"],
    ["sw $1, 0x10000($2)", "1:8 `0x10000` (65536) is out of range: an offset in hex must be from 0 to 65535"],
    ["bne $1, $2, -32769", "1:13 `-32769` is out of range: a branch's offset"],
    [".word", "1:6 expected a number or a label, found the end of the line (write `.word value`)"],
    [".word $4", "1:7 expected a number or a label, found `$4`"],
    [".word 4294967296", "1:7 `4294967296` is out of range: a word must be from -2147483648 to 4294967295"],
    [`.word ${"9".repeat(400)}`, "is out of range"],
    [".word -0x4", "found `-0x4` (a hex number takes no sign"],
    [".word 0X4", "found `0X4` (the `x` of `0x` is lower case)"],
    [".word 0x", "found `0x` (write a number like"],
    [".word - 4", "found `-` (an operand is one number or label"],
    [".word +4", "found `+` (an operand is one number or label"],
    [".word 'a'", "found `'` (there are no characters"],
    [".word é", "`é` (U+00E9) (characters outside ASCII"],
    ["again: .word agian", "1:14 `agian` is not defined (did you mean `again`?)"],
    ["x:\nx:", "2:1 `x` is already defined on line 1"],
    ["my_loop: jr $1", "1:1 `my_loop` cannot be a label (a label is a letter followed by letters and digits)"],
    ["2nd: jr $1", "1:1 `2nd` cannot be a label"],
    ["x : .word x", "1:1 there is a space between `x` and its colon (write `x:`)"],
    ["x jr $1\n.word x", "1:1 the label `x` has no colon (write `x:`)"],
    ["x\n.word x", "1:1 unknown instruction `x` (a label ends with `:`)"],
    ["SUB $1, $2, $3", "1:1 unknown instruction `SUB` (did you mean `sub`?)"],
    ["addi $1, $2, 3", "1:1 unknown instruction `addi` (load the number into a register first"],
    [".wrod 1", "1:1 unknown directive `.wrod` (did you mean `.word`?)"],
    ["17", "1:1 expected an instruction, a directive or a label, found `17` (to put a number in the program"],
    [".import a, b\n.word b", "1:10 expected the end of the line, found `,` (write `.import name`)"],
    ["x: .export x", "1:4 `.export` cannot follow a label"],
    [".export x\n.export x", "1:9 `x` is not defined"],
    [".import x\n.export x", "2:9 `x` is imported, so it cannot be exported"],
    [".import x\nx:", "1:9 `x` is a label on line 2, so it cannot be imported"],
    ["beq $0, $0, x\n.import x", "1:13 `x` is imported, so a branch cannot reach it"],
  ])("%j", (source, error) => expect(diagnosticsOf(mips, source)).toEqual([expect.stringContaining(error)]));

  test("every bad line is reported and keeps its word", () => {
    const { diagnostics, symbols } = assemble("nop\njr\n.word\nmult $32, $33\nend:", mips.dialect);
    expect(diagnostics.map(({ line }) => line)).toEqual([1, 2, 3, 4, 4]);
    expect(symbols.get("end").value).toBe(16);
  });
});

test("imports and exports emit nothing, and may be repeated", () => {
  const assembly = assembled(mips, ".export a\n.word b\n.import b\na: .word a\n.import b\n.export a\n.word 4");
  expect([...symbolValues(assembly)]).toEqual([["a", 4]]);
  expect(assembly.object.modules[0]).toMatchObject({
    exports: [{ name: "a", address: 4 }],
    imports: ["b"],
    relocations: [{ at: 0, symbol: "b" }, { at: 4 }],
  });
});

test("the listing and the symbol table", () => {
  const assembly = assembled(mips, "; start\nz: lis $9\n.word 1\n.word 2\nb: a: B:");
  expect(mips.listing(assembly).split("\n").slice(0, 2)).toEqual([
    `${" ".repeat(21)}; start`,
    "00000000: 00004814   z: lis $9",
  ]);
  expect(mips.symbolTable(assembly)).toBe("z 0\nB 12\na 12\nb 12\n");
});

test("highlighting tells a mnemonic from a label of the same name", () => {
  const pieces = highlight("bne: bne $1, $2, bne ; 4", mips.dialect).filter(([kind]) => kind !== "plain");
  expect(pieces.map(([kind]) => kind)).toEqual(["label", "mnemonic", "register", "register", "label", "comment"]);
});
