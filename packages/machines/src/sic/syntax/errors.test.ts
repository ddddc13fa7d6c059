import { assemble } from "@asmgrade/assembler";
import { expect, test } from "vitest";
import { diagnosticsOf } from "../../testing/machines.ts";
import { program, sic, xe } from "../testing/sic.ts";

function expectOnly(machine, severity, source, place, words) {
  expect(diagnosticsOf(machine, source)).toEqual([expect.stringMatching(new RegExp(`^${place} .*${words}`))]);
  expect(assemble(source, machine.dialect).diagnostics[0].severity).toBe(severity);
}

test.each([
  [" LDA TOTL|TOTAL WORD 0", "1:6", "not defined.*did you mean `TOTAL`"],
  ["A RSUB|A RSUB", "2:1", "already defined on line 1"],
  [" LAD V|V WORD 0", "1:2", "unknown mnemonic `LAD`.*`LDA`"],
  ["LDAA TOTAL", "1:6", "`LDAA` is read as a label; did you mean `LDA`"],
  ["V HALT| J V", "1:3", "has no halt"],
  ["V| J V", "1:1", "has no statement"],
  ["V: RSUB| J V", "1:1", "remove the colon"],
  [" LDA . note", "1:5", "needs an operand"],
  [" LDA 1,A", "1:8", "only X"],
  [" LDA 1,X,X", "1:10", "too many"],
  [" WORD 1,", "1:9", "after the comma"],
  [" LDA 32768", "1:6", "from 0 to 32767"],
  [" LDA #1", "1:6", "only on SIC/XE"],
  [" LDA @1", "1:6", "only on SIC/XE"],
  [" +LDA 1", "1:2", "only on SIC/XE"],
  [" CLEAR X", "1:2", "only on SIC/XE"],
  [" BASE 0", "1:2", "only on SIC/XE"],
  [" RSUB| START 0", "2:2", "must be the first"],
  ["P START 10G", "1:9", "not a hexadecimal"],
  ["P START 8000", "1:9", "out of range"],
  ["P START 7FFD| RSUB| BYTE 0| BYTE 0", "3:2", "memory ends at 0x7FFF"],
  [" WORD -8388609", "1:7", "out of range"],
  [" WORD 1F", "1:7", "write `0x1F`"],
  [" WORD C'A'", "1:7", "after BYTE"],
  [" BYTE 256", "1:7", "from -128 to 255"],
  [" BYTE X'123'", "1:7", "3 digits"],
  [" BYTE X'1G'", "1:10", "not a hexadecimal digit"],
  [" BYTE C'AB", "1:7", "no closing quote"],
  [" BYTE C''", "1:7", "is empty"],
  [" BYTE C'a→'", "1:10", "does not fit in a byte"],
  [" LDA =V", "1:6", "not a literal"],
  [" RESB -1", "1:7", "out of range"],
  ["V RESB V", "1:8", "must be absolute"],
  [" RESB N|N EQU 1", "1:7", "not defined until line 2"],
  ["N EQU M| RESB N|M EQU 1", "2:7", "`M` is not defined until line 3"],
  ["A RSUB| USE D|B RESB B-A", "3:8", "spans two blocks"],
  [" EQU 1", "1:2", "needs a label"],
  ["A EQU A+1| WORD A", "1:7", "in terms of itself"],
  ["A EQU B|B EQU A", "2:7", "by way of `A` on line 1"],
  ["A WORD A+A", "1:8", "neither absolute nor an address"],
  ["A WORD -A", "1:8", "neither absolute nor an address"],
  ["A WORD A*1", "1:9", "needs absolute values"],
  ["N EQU 1/0| RESB N", "1:8", "division by zero"],
  [" WORD (1", "1:9", "expected `\\)`"],
  [` WORD ${"(".repeat(5000)}`, "1:7", "nested more than 100"],
  [" ORG", "1:2", "no earlier ORG"],
  ["P START 1000| ORG 2000", "2:6", "a number here is decimal"],
  ["A RSUB| USE D| ORG A", "3:6", "not an address in this block"],
  [" END GO", "1:6", "not defined"],
  ["ab RSUB|AB J Ab", "2:6", "not defined"],
  ["n EQU 1| RESB N|N EQU 2", "2:7", "differ from it only in case"],
])("SIC error %#", (text, place, words) => expectOnly(sic, "error", program(text), place, words));

test.each([
  [" LDA *+2051", "1:6", "2,048 bytes ahead.*`\\+LDA`.*BASE"],
  [" BASE *| LDA *+4096", "2:6", "4096 from BASE"],
  [" BASE NONE| LDA *+4000", "1:7", "not defined"],
  [" BASE *|Q CSECT| LDA *+4000", "3:6", "out of range"],
  [" LDA #4096", "1:7", "`\\+LDA`"],
  [" LDA #-1", "1:7", "never negative"],
  [" +LDA #0x100000", "1:8", "out of range"],
  [" LDA @1,X", "1:9", "cannot be combined"],
  [" LDA #", "1:7", "expected a symbol"],
  [" +FIX", "1:2", "no format 4"],
  [" RMO A", "1:7", "too few"],
  [" CLEAR Y", "1:8", "not a register"],
  [" SHIFTL A,0", "1:11", "from 1 to 16"],
  [" SVC 16", "1:6", "from 0 to 15"],
  [" CSECT", "1:2", "needs a name"],
  [" EXTREF E| LDA E", "2:6", "external symbol"],
  [" EXTREF E|A EQU E", "2:7", "external symbol"],
  [" EXTREF SEVENTH", "1:9", "6 at most"],
  [" EXTDEF NONE", "1:9", "not defined"],
  [" EXTREF E| EXTDEF E", "2:9", "cannot be exported"],
  [" EXTDEF Q|Q RSUB|Q CSECT", "3:1", "already exports `Q`"],
  ["P START FFFFD| RSUB|Q CSECT| RSUB", "4:2", "memory ends"],
])("XE error %#", (text, place, words) => expectOnly(xe, "error", program(text), place, words));

test.each([
  ["Loop J LOOP", "1:8", "taken to mean `Loop`"],
  ["V LDA V + 3", "1:9", "read as a comment"],
  [" WORD 1.5", "1:8", "numbers are whole"],
  ["J RSUB", "1:1", "read as a label"],
  [" EXTDEF N|N EQU 1", "1:9", "is absolute"],
  ["P START 1000| RSUB| END 1000", "3:6", "outside the program"],
])("warning: %s", (text, place, words) => expectOnly(xe, "warning", program(text), place, words));

test("a missing END is a warning", () => expectOnly(sic, "warning", " LDA =1", "1:8", "no END"));
