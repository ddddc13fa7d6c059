import { configure, findMachine } from "@asmgrade/machines";
import { describe, expect, test } from "vitest";
import { catalogueOf } from "../mistakes/catalogue.ts";
import { distanceFrom } from "./distance.ts";
import { VariedAssembler } from "./varied-assembler.ts";

const FORMATS = {
  cr16: ["ihex"],
  mips: ["merl", "symbols"],
  reptile: ["logisim"],
  s2: ["s2-object"],
  sic: ["sic-object"],
  sicxe: ["sic-object"],
};

const sic = (body, end = "") => `P START 1000|${body}| END ${end}`;
const FAR = ".word 0|".repeat(32768);

/** An id, a word from the message, and a source (with `|` for a line break) on which the mistake changes the outcome. */
const WITNESSES = {
  cr16: [
    ["shift-encoding", "two's", "lshi -3, r4"],
    ["range-check", "255 words", "beq L|.org 200|L: .word 0"],
    ["branch-absolute", "address", ".org 9|L: beq L"],
    ["branch-base", "next", "L: beq L"],
    ["branch-direction", "sign", "beq L|L: .word 0"],
    ["duplicate-label", "twice", "L: .word 1|L: .word 2"],
    ["undefined-label", "never", ".word L"],
    ["move-word-size", "one word", ".move_word 1, r1|L: .word L"],
    ["move-word-halves", "low byte", ".move_word 1, r1"],
    ["move-word-order", "before", ".move_word 1, r1"],
    ["range-check", "low byte", "movi L, r1|.org 300|L: .word 0"],
    ["range-check", "numbers", ".word 65536"],
    ["signed-only", "128", "movi 0xF3, r1"],
    ["labelled-line-dropped", "label", "L: add r1, r2"],
    ["last-patch-only", "last", "beq L|bne L|L: .word 0"],
    ["checksum", "`100`", ".word 0x00FE"],
    ["checksum", "one's", ".word 1"],
    ["checksum", "negated", ".word 1"],
    ["checksum", "data bytes", ".word 1"],
    ["checksum", "count", ".word 1"],
    ["address-too-wide", "five", ".org 0x8000|.word 1"],
    ["no-upper-address", "04", ".org 0x8000|.word 1"],
    ["no-end-record", "end", ".word 1"],
    ["records-from-zero", "0", ".org 5|.word 1"],
    ["origin-ignored", "move", ".org 5|.word 1"],
    ["gaps-filled", "zeros", ".word 1|.org 5|.word 1"],
    ["address-unit", "words", ".org 5|.word 1"],
    ["byte-order", "low", ".word 1"],
    ["swapped-fields", "load", "load r1, r2"],
    ["negative-unmasked", "sign", "addi -1, r1"],
    ["forward-reference", "as 0", ".word L|L: .word 1"],
    ["forward-reference", "refuses", ".word L|L: .word 1"],
    ["never-refuses", "never", "nonsense r1"],
    ["radix", "decimal numbers as hex", ".word 10"],
    ["radix", "as decimal", ".word 0x10"],
    ["radix", "binary number as decimal", ".word 0b10"],
    ["radix", "binary number as hex", ".word 0b10"],
    ["range-check", "reach", "beq L|.org 900|L: .word 0"],
  ],
  mips: [
    ["range-check", "`lw`", "lw $1, 32768($2)"],
    ["range-after-cut", "32 bits", "lw $1, 4294967292($2)"],
    ["range-check", "reach", `beq $0, $0, far|${FAR}far:`],
    ["undefined-label", "branch", "beq $0, $0, nowhere"],
    ["register-as-word", "register", ".word $1"],
    ["range-check", "`.word`", ".word 4294967296"],
    ["signed-only", "decimal", ".word 2147483648"],
    ["signed-only", "hex", "sw $1, 0x8000($2)"],
    ["range-check", "register", "add $1, $32, $2"],
    ["any-separator", "comma", "add $1 ( $2, $3"],
    ["label-after-instruction", "after", "jr $31 late:"],
    ["unknown-mnemonic", "unknown", "nop $1"],
    ["word-operand-count", "one", ".word 1 .word 2"],
    ["label-like-mnemonic", "refuses", "add: .word add"],
    ["label-like-mnemonic", "left out", "add: .word add"],
    ["relocation-address", "REL", "here: .word here"],
    ["branch-unit", "bytes", "top: beq $0, $0, top"],
    ["radix", "octal", ".word 010"],
    ["radix", "symbol table", "jr $1|jr $1|jr $1|end:"],
    ["label-case", "case", "a: A: .word a"],
  ],
  reptile: [
    ["space-size", "n + 1", ".data|a: .space 1|b: 1|.code|inc 1"],
    ["space-uninitialised", "0", ".data|a: .space 1|.code|inc 1"],
    ["variable-address", "data", ".data|a: 1|.code|ldi 1 a"],
    ["byte-mask", "`st`", ".code|st 1 6"],
    ["signed-char", "`st`", ".code|st 1 2"],
    ["swapped-fields", "source", ".code|add 1 2 5"],
    ["or-shift", "`or`", ".code|or 1 2 3"],
    ["stale-unary", "`not`", ".code|inc 1"],
    ["undefined-label", "never", ".code|ldi 1 x"],
    ["duplicate-label", "twice", ".code|a inc 1|a inc 1"],
    ["comment-assembled", "comment", ".code|inc 1 // then dec it"],
    ["range-check", "word", ".code|ldi 1 70000"],
    ["range-check", "register", ".code|add 1 2 8"],
    ["blank-line", "blank", ".data||.code|inc 1"],
    ["refuses-or", "`or`", ".code|or 1 2 3"],
    ["negative-refused", "negative", ".code|ldi 1 -1"],
    ["unknown-mnemonic", "unknown", ".code|mul 1 2 3"],
    ["mnemonic-case", "upper", ".code|INC 1"],
  ],
  s2: [
    ["condition-order", "order", ".c|jmp lt 0|.e"],
    ["store-fields", "`st`", ".c|st @9 r10 r11|.e"],
    ["swapped-fields", "sources", ".c|sub r1 r2 r3|.e"],
    ["register-first-digit", "digit", ".c|jr r12|.e"],
    ["immediate-as-absolute", "opcode", ".c|ld r1 #1|.e"],
    ["immediate-width", "17", ".c|ld r1 #70000|.e"],
    ["negative-lost", "minus", ".w -1|.e"],
    ["origin-ignored", "old address", ".a 9|:x .w x|.e"],
    ["no-origin-record", "no `a`", ".a 9|.w 1|.e"],
    ["data-line-size", "one word", ".w 1 2|:x .w x|.e"],
    ["lone-label-size", "alone", ".w|:x|:y .w y|.e"],
    ["undefined-label", "never", ".w x|.e"],
    ["duplicate-label", "twice", ":x .w 1|:x .w 2|.e"],
  ],
  sic: [
    ["no-break-after-gap", "new T", sic(" RSUB| RESB 1| RSUB")],
    ["record-address", "last", sic(" RSUB| RESB 1| RSUB")],
    ["entry-point", "start address", sic(" WORD 1|GO RSUB", "GO")],
    ["entry-point", "first instruction", sic(" RSUB|GO RSUB", "GO")],
    ["negative-word", "six", sic(" WORD -2")],
    ["negative-lost", "minus", sic(" WORD -2")],
    ["radix", "`START`", sic(" RSUB")],
    ["radix", "`WORD`", sic(" WORD 100")],
    ["radix", "`WORD` as hexadecimal;", sic(" WORD 100")],
    ["radix", "`RESB`", sic(" RESB 10| RSUB")],
    ["hex-constant-size", "one byte", sic(" BYTE X'0102'|L J L")],
    ["hex-constant-size", "digit", sic(" BYTE X'0102'|L J L")],
    ["reserved-word-size", "bytes", sic(" RESW 2|L J L")],
    ["constant-cut-at-blank", "blank", sic(" BYTE C'A B'")],
    ["unpadded-address", "zeros", "P START 6|L LDA L| END"],
    ["long-constant", "30", sic(` BYTE C'${"A".repeat(31)}'`)],
    ["record-count", "count", sic(" RSUB| BYTE X'01'")],
    ["record-count", "decimal", sic(" BYTE C'0123456789'")],
    ["length-without-reserved", "length", sic(" RSUB| RESB 1")],
    ["duplicate-label", "twice", sic("L RSUB|L RSUB")],
    ["undefined-label", "instruction", sic(" J L")],
    ["odd-hex-digits", "odd", sic(" BYTE X'ABC'")],
    ["past-memory", "end", "P START 7FFF| RSUB|L J L| END"],
  ],
  sicxe: [
    ["shift-count", "shift", sic(" SHIFTL A,2")],
    ["range-check", "4095", sic(" LDA #5000")],
    ["base-assumed", "BASE", "P START 0|L RESB 3000| J L| END"],
    ["immediate-not-relocated", "M record", sic("L +LDB #L")],
    ["absolute-as-relative", "absolute", sic("N EQU 5| LDA #N")],
  ],
};

describe.each(Object.entries(WITNESSES))("%s", (name, witnesses) => {
  const machine = configure(findMachine(name));
  const task = { machine, outputs: FORMATS[name].map((format) => ({ format, radix: 10, layout: true })) };
  const varied = new VariedAssembler(task);

  test.each(witnesses)("%s (%s) changes the outcome as it says", async (id, word, text) => {
    const { mistakes } = await catalogueOf(machine);
    const { shows, variations } = mistakes.find((mistake) => mistake.id === id && mistake.message.includes(word));
    const source = `${text.replaceAll("|", "\n")}\n`;
    const [right, wrong] = [varied.run(source), varied.run(source, variations.slice(0, 1))];
    expect(right.outcome).toBe(shows === "acceptance" ? "refused" : "accepted");
    expect(wrong.outcome).toBe(shows === "refusal" ? "refused" : "accepted");
    expect(distanceFrom(task, right, shows !== "acceptance")(wrong)).toBeGreaterThan(0);
  });
});
