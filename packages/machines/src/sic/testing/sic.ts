import { encodeText, latin1 } from "@asmgrade/base";
import { unitsToHex } from "@asmgrade/formats";
import { sicObject } from "@asmgrade/formats/sic-object";
import { expect } from "vitest";
import { assembled, machineNamed } from "../../testing/machines.ts";

export const sic = machineNamed("sic");
export const xe = machineNamed("sicxe");

/** Tests write a source on one line, with `|` between its lines. */
export const lines = (text) => text.replaceAll("|", "\n");
export const program = (text) => `${lines(text)}\n END\n`;

export const written = (machine, object) => latin1(sicObject.write(object, machine.geometry)).trim().split("\n");
export const recordsOf = (machine, text) => written(machine, assembled(machine, lines(text)).object);
export const hexImage = (image) => image.map(({ at, units }) => `${at.toString(16)}:${unitsToHex(units, 8)}`).join(" ");

export function objectOf(machine, text) {
  const { object, diagnostics } = sicObject.read(encodeText(lines(text)), machine.geometry);
  expect(diagnostics).toEqual([]);
  return object;
}

export const EVERY_FEATURE = lines(
  [
    "ALL START 200| EXTDEF SUM| EXTREF TWICE|TOP +LDB #FAR| BASE FAR| CLEAR X| LDT #SIZE",
    "MORE ADD ROW,X . add one| LDS #3| ADDR S,X| COMPR X,T| JLT MORE| +JSUB TWICE| STA FAR| LDCH =C'!'| WD =X'01'",
    "STOP J STOP| LTORG| USE DATA|ROW WORD 1,2,-3|SIZE EQU *-ROW|SUM RESW 1| RESB 3000|FAR RESW 1| ORG FAR| BYTE C'a b',0",
    "TWICE CSECT| EXTREF SUM| SHIFTL A,1| +STA SUM| RSUB| END TOP",
  ].join("|"),
);
