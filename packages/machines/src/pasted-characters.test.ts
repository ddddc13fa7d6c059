import { assemble } from "@asmgrade/assembler";
import { hasErrors } from "@asmgrade/base";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { assembled, diagnosticsOf, machineNamed, wordsOf } from "./testing/machines.ts";

const SOURCES = {
  cr16: "first: movi -3, r1 ; one\n add r1, r2 ; two\nfinish: buc first\n.word 0x1F\n.end\n",
  mips: "first: lw $1, -4($30) ; one\n add $1, $2, $3 ; two\nfinish: beq $0, $0, first\n.word 0x1F\n",
  reptile: ".data\nfive: 5 // one\n.code\nfirst ldi 1 five // two\n jmp first\n",
  s2: ".a 16 ; one\n.c\n:first add r1 r2 #-3 ; two\n:finish jmp always first\n.e\n",
  sicxe: "COPY START 10\nfirst LDA five one\n STA five two\nfive WORD -5\n END first\n",
};

const INVISIBLE = [..."\u00AD\u200B\u200C\u200D\u200E\u200F\u202A\u202C\u2060\u2066\u2069\uFE0F\uFEFF"];
const TWINS = {
  "\n": [..."\v\x85\u2028\u2029"],
  " ": [..."\u00A0\u2003\u2009\u202F\u3000"],
  "-": [..."\u2010\u2011\u2012\u2013\u2014\u2212\uFE63"],
  a: ["\u0430", "\u{1D44E}"],
  e: ["\u0435"],
  o: ["\u043E", "\u03BF"],
  x: ["\u00D7"],
  A: ["\u0410", "\u0391"],
};
const fullWidth = (character) => (character > " " ? [String.fromCharCode(character.charCodeAt(0) + 0xfee0)] : []);

describe.each(Object.entries(SOURCES))("%s", (name, source) => {
  const machine = machineNamed(name);
  const { image } = assembled(machine, source);

  test("no character that passes for an ASCII one changes the program", () => {
    for (const [at, character] of [...source].entries()) {
      for (const twin of [...(TWINS[character] ?? []), ...fullWidth(character)]) {
        expect(assembled(machine, source.slice(0, at) + twin + source.slice(at + 1)).image).toEqual(image);
      }
    }
    expect(assembled(machine, source.replace("fi", "\uFB01")).image).toEqual(image);
    expect(assembled(machine, source.replace("one\n", "one\f")).image).toEqual(image);
  });

  test("any other character changes nothing, or an error gives its code point", () => {
    const stranger = fc.constantFrom(...INVISIBLE, ..."\u0301\u00B2\u00E9\u0416\u201C\u2022\uFFFD\u{1F600}\x7F");
    fc.assert(
      fc.property(fc.nat(source.length - 1), stranger, (at, character) => {
        const pasted = assemble(source.slice(0, at) + character + source.slice(at), machine.dialect);
        const point = `U+${character.codePointAt(0).toString(16).toUpperCase().padStart(4, "0")}`;
        if (hasErrors(pasted.diagnostics)) expect(JSON.stringify(pasted.diagnostics)).toContain(point);
        else expect(pasted.image).toEqual(image);
      }),
      { numRuns: 1000 },
    );
  });
});

test("a soft hyphen that may be a minus sign is refused by name", () => {
  expect(diagnosticsOf(machineNamed("cr16"), "addi \u00AD1, r2\n.end\n")).toEqual([
    expect.stringContaining("the line holds a soft hyphen (U+00AD)"),
  ]);
});

test("a constant's characters are its data", () => {
  const sic = machineNamed("sic");
  expect(wordsOf(sic, " BYTE C'\u00D7\u00AD\u00B5\v\f\x85'\n END\n")).toBe("D7ADB50B0C85");
  expect(wordsOf(sic, " BYTE C'A\u200E\u00A0B' \uFB01ne\n END\n")).toBe("412042");
  expect(diagnosticsOf(sic, " BYTE C'\uFB01'\n END\n")).toEqual([expect.stringContaining("a ligature (U+FB01)")]);
});
