import { symbolValues } from "@asmgrade/assembler";
import { describe, expect, test } from "vitest";
import { assembled, diagnosticsOf, wordsOf } from "../../testing/machines.ts";
import { hexImage, lines, program, recordsOf, sic, xe } from "../testing/sic.ts";

const pairs = (text) => text.split(", ").map((pair) => pair.split(" "));
const symbols = (machine, text) => Object.fromEntries(symbolValues(assembled(machine, program(text))));
const plus = (opcode, bits) => (Number.parseInt(opcode, 16) + bits).toString(16).toUpperCase().padStart(2, "0");

const COMMON = pairs(
  "ADD 18, AND 40, COMP 28, DIV 24, J 3C, JEQ 30, JGT 34, JLT 38, JSUB 48, LDA 00, LDCH 50, LDL 08, LDX 04, MUL 20, OR 44, " +
    "RD D8, STA 0C, STCH 54, STL 14, STSW E8, STX 10, SUB 1C, TD E0, TIX 2C, WD DC",
);
const XE_ONLY = pairs(
  "ADDF 58, COMPF 88, DIVF 64, LDB 68, LDF 70, LDS 6C, LDT 74, LPS D0, MULF 60, SSK EC, STB 78, STF 80, STI D4, STS 7C, " +
    "STT 84, SUBF 5C",
);

describe("instructions", () => {
  test.each(COMMON)("%s on SIC", (name, opcode) => {
    expect(wordsOf(sic, program(` ${name} 0x1234| ${name} 0x1234,X`))).toBe(`${opcode}1234 ${opcode}9234`);
  });

  test.each([...COMMON, ...XE_ONLY])("%s on XE", (name, opcode) => {
    const source = program(` ${name} 5,X| ${name} #5| +${name} @0x12345`);
    expect(wordsOf(xe, source)).toBe(`${plus(opcode, 3)}8005 ${plus(opcode, 1)}0005 ${plus(opcode, 2)}112345`);
  });

  test.each([
    [" FLOAT| FIX| NORM| SIO| HIO| TIO", "C0 C4 C8 F0 F4 F8"],
    [" ADDR A,X| SUBR L,B| MULR S,T| DIVR F,PC| COMPR SW,A| RMO t, s", "9001 9423 9845 9C68 A090 AC54"],
    [" CLEAR T| TIXR S| SHIFTL B,1| SHIFTR L,16| SVC 15", "B450 B840 A430 A82F B0F0"],
    [" RSUB| +RSUB", "4F0000 4F100000"],
    [" LDA *+2050| LDA *-2045", "0327FF 032800"],
    [" BASE FAR| LDA FAR+4095| LDA #FAR| LDA 4095| RESB 5000|FAR EQU *", "034FFF 014000 030FFF"],
  ])("%s", (text, words) => expect(wordsOf(xe, program(text))).toBe(words));
});

describe("spellings", () => {
  test.each([
    ["mnemonics in column 1", "LDA V,X|RSUB|V WORD 7"],
    ["an indented label", "  LDA V,X| RSUB|   V WORD 7"],
    ["a mnemonic as a label", " LDA SUB,X| RSUB|SUB WORD 7"],
    ["a register as a label", " LDA X,X| RSUB|X WORD 7"],
    ["comment lines", "# a| . b|; c|// d|/* e */| LDA V,X| RSUB|V WORD 7"],
    ["trailing comments", " LDA V,X;it's| RSUB that's all|V WORD 7/* seven */"],
    ["blanks beside a comma", " LDA V , X load| RSUB|V WORD 7.seven"],
    ["any case", " lda v_$1,x| Rsub|v_$1 byte x'0000',c‘\x07’"],
    ["marks for no label", "- LDA V,X|* RSUB|V WORD 7"],
    ["line numbers", "5 P START 0x0|10 . note|15|20 LDA V,X|25 - RSUB|30 V BYTE 0,0x0,7"],
    ["blanks in EQU", " LDA W,X| RSUB|V WORD 7|W EQU * - 9 / 3 the word"],
  ])("%s", (_, text) => {
    const { image, diagnostics } = assembled(sic, program(text));
    expect([hexImage(image), diagnostics]).toEqual(["0:0080064C0000000007", []]);
  });

  test("a constant keeps its blanks, dots and commas", () => {
    expect(wordsOf(sic, program(" BYTE C'. ,;' note"))).toBe("2E202C3B");
  });

  test("lines after END are ignored", () => expect(diagnosticsOf(sic, lines(" RSUB| END|?!"))).toEqual([]));
});

describe("symbols", () => {
  test("expressions have the usual precedence and cut toward zero", () => {
    expect(symbols(sic, "P EQU 2+3*4|Q EQU -(1+6)/2|R EQU 9-4-3")).toEqual({ P: 14, Q: -3, R: 2 });
  });

  test("the program's name is a symbol unless a label takes it", () => {
    expect(symbols(sic, "P START 10| RSUB")).toEqual({ P: 16 });
    expect(symbols(sic, "P START 10| RSUB|P RSUB")).toEqual({ P: 19 });
  });

  test("an EQU that pass 1 used still moves with its block", () => {
    const text = " RSUB| USE D|T RESB 9|U EQU T+3|N EQU (*-T)/3| ORG U|V RESW N| USE| RSUB";
    expect(symbols(sic, text)).toEqual({ T: 6, U: 9, N: 3, V: 9 });
  });

  test("a chain of 20,000 forward references needs no deep stack", () => {
    const chain = Array.from({ length: 20_000 }, (_, n) => `S${n} EQU S${n + 1}+1`).join("|");
    expect(symbols(sic, `${chain}|S20000 EQU 0| RESB S0|E EQU *`)).toMatchObject({ S0: 20_000, E: 20_000 });
    expect(diagnosticsOf(sic, program(`${chain}|S20000 EQU S0`))).toHaveLength(1);
  });

  test("the later of two overlaid statements owns an address", () => {
    const { placementAt } = assembled(sic, program("T RESB 30| ORG T+3| WORD 1,2| ORG T+2| RSUB"));
    expect([1, 3, 5, 20].map((at) => placementAt(at).span.line)).toEqual([1, 5, 3, 1]);
  });
});

describe("object records", () => {
  test("a T record ends when an item does not fit, and after RESB, ORG and USE", () => {
    expect(
      recordsOf(sic, `LONGNAME START A0| BYTE X'${"11".repeat(28)}'|GO RSUB| RESB 0| WORD -2| USE| BYTE 1| END GO`),
    ).toEqual([
      "HLONGNA0000A0000023",
      `T0000A01C${"11".repeat(28)}`,
      "T0000BC034C0000",
      "T0000BF03FFFFFE",
      "T0000C20101",
      "E0000BC",
    ]);
  });

  test("a long constant starts a record and is cut every 30 bytes", () => {
    const records = recordsOf(sic, ` RSUB| BYTE X'${"22".repeat(32)}'| RSUB| END`);
    expect(records.slice(1, -1)).toEqual(["T000000034C0000", `T0000031E${"22".repeat(30)}`, "T0000210522224C0000"]);
  });

  test("a bare ORG returns, and the length runs to the highest address", () => {
    expect(recordsOf(sic, "T RESB 9| ORG T| BYTE 1| ORG| BYTE 2| ORG T| END")).toEqual([
      "H      00000000000A",
      "T0000000101",
      "T0000090102",
      "E000000",
    ]);
  });

  test("equal literals share a copy until their pool is placed", () => {
    const source = program(" LDA =65| LDA =X'000041'| LTORG| LDA =65| LDCH =C'A'");
    expect(wordsOf(sic, source)).toBe("000006 000006 000041 00000F 500012 000041 41");
  });

  test("addresses and imports get M records, and sections are linked after the first", () => {
    const text =
      "P START 100| EXTDEF V| EXTREF Q,W|V +LDA #V| +LDA #9| WORD W-Q,V| LDA =1|Q CSECT| EXTDEF W| EXTREF V| RSUB|W +J V-1| END";
    expect(recordsOf(xe, text)).toEqual([
      "HP     000100000014",
      "DV     000100",
      "RQ     W     ",
      "T000100140110010001100009000000000100032000000001",
      "M00010105",
      "M00010806+W     ",
      "M00010806-Q     ",
      "M00010B06",
      "E000100",
      "HQ     000000000007",
      "DW     000003",
      "RV     ",
      "T000000074F00003F1FFFFF",
      "M00000405+V     ",
      "E",
    ]);
    expect(hexImage(assembled(xe, lines(text)).image)).toBe(
      "100:01100100011000090000030001000320000000014F00003F1000FF",
    );
  });
});

test("the listing and the symbol table", () => {
  const assembly = assembled(sic, lines("P START 1A|GO LDA =C'abcdefg'|N RESW 1| END GO"));
  expect(sic.listing(assembly).split("\n")).toEqual([
    "                    P START 1A",
    "001A  000020        GO LDA =C'abcdefg'",
    "001D                N RESW 1",
    "0020  616263646566   END GO",
    "0026  67",
    "",
  ]);
  expect(sic.symbolTable(assembly)).toBe("P        001A\nGO       001A\nN        001D\n");
});
