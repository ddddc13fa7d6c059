import { toImage } from "@asmgrade/formats";
import { Cpu, run } from "@asmgrade/simulator";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { assembled, assertWaysAgree, runSource } from "../testing/machines.ts";
import { floatBits, floatValue } from "./float.ts";
import { EVERY_FEATURE, program, sic, xe } from "./testing/sic.ts";

const DATA = "|DONE J DONE|M WORD -7|N WORD 2|P WORD N|OUT RESW 2";
const after = (machine, text, registers, input) => runSource(machine, program(text + DATA), { registers, input });
const word = (value) => value & 0xffffff;

function expectRegisters(machine, text, before, expected) {
  const { register, stop } = after(machine, text, before);
  expect(stop.cause).toBe("it jumped to itself");
  for (const [name, value] of Object.entries(expected)) expect([name, register(name)]).toEqual([name, word(value)]);
}

describe.each([sic, xe])("$name", (machine) => {
  test.each([
    [" LDA M| LDX N| LDL M", {}, { A: -7, X: 2, L: -7 }],
    [" LDA N,X", { X: -3 }, { A: -7 }],
    [" ADD N", { A: 0x7fffff }, { A: 0x800001 }],
    [" SUB M", { A: 1 }, { A: 8 }],
    [" MUL M", { A: 0x400001 }, { A: -7 * 0x400001 }],
    [" DIV N", { A: -7 }, { A: -3 }],
    [" AND M", { A: 0xf }, { A: 9 }],
    [" OR N", { A: 5 }, { A: 7 }],
    [" LDCH M+2", { A: 0x123456 }, { A: 0x1234f9 }],
    [" STCH N| LDA N", { A: 0x123456 }, { A: 0x560002 }],
    [" STA OUT| STX M| STL N| LDX OUT| LDL M| LDA N", { A: 1, X: 2, L: 3 }, { X: 1, L: 2, A: 3 }],
    [" COMP M| STSW OUT| LDA OUT", { A: 1 }, { A: 0x80 }],
    [" COMP N| STSW OUT| LDA OUT", { A: -1 }, { A: 0x40 }],
    [" TIX N", { X: 1, CC: 2 }, { X: 2, CC: 0 }],
    [" TD N", {}, { CC: 1 }],
    [" JSUB SUBR1| J DONE|SUBR1 LDA N| RSUB", {}, { A: 2, L: 3 }],
  ])("%s", (text, before, expected) => expectRegisters(machine, text, before, expected));

  test.each(["JEQ", "JLT", "JGT"].map((name, cc) => [name, cc]))("%s jumps on its own condition only", (name, cc) => {
    for (const CC of [0, 1, 2]) expectRegisters(machine, ` ${name} DONE| LDA N`, { CC }, { A: CC === cc ? 0 : 2 });
  });

  test("RD keeps the rest of A and gives 0 at the end; device 02 is not the output", () => {
    const text = " RD =X'F1'| WD =X'05'| WD =X'02'| RD =X'00'";
    const { output, register } = after(machine, text, { A: 0xabcdef }, "q");
    expect([output, register("A")]).toEqual(["q", 0xabcd00]);
  });

  test.each([
    [" RSUB", "halt", "returned from the main", undefined],
    [" LDA V|V WORD 0", "halt", "into its data", true],
    [" JLT V|V RESW 1| RSUB", "halt", "into reserved space", true],
    [" LDA 0", "halt", "past its end", true],
    [" JSUB V| RSUB|V RSUB", "halt", "RSUB returned to itself", true],
    [" J V|V BYTE X'4C0000'", "halt", "returned from the main", undefined],
    [" LDA W| STA V|V J 0|W RSUB", "halt", "returned from the main", undefined],
    [" J V|V BYTE X'FC0000'", "fault", "FC at .* is not an opcode", undefined],
    [" DIV =0", "fault", "division by zero", undefined],
    [" LDX =-1| STA 0,X", "fault", "outside memory", undefined],
    ["V LDA 0| J V", "step-limit", "still running", undefined],
  ])("%s stops", (text, reason, cause, suspicious) => {
    const { stop } = runSource(machine, program(text));
    expect([stop.reason, stop.cause, stop.suspicious]).toEqual([reason, expect.stringMatching(cause), suspicious]);
  });

  test("an object file halts at reserved space, even once that has been written", () => {
    const cpu = new Cpu(machine.architecture);
    const { object } = assembled(machine, program(" STL V|V RESW 1| WORD 5"));
    cpu.loadExecutable(machine.load({ object, format: "sic-object" }));
    expect(run(cpu, { maxSteps: 9 }).cause).toMatch("reserved space");
  });
});

describe("XE", () => {
  test.each([
    [" LDA #4095| +LDX #0xFFFFF| LDS @P| LDT #N-M| LDB M", {}, { A: 4095, X: 0xfffff, S: 2, T: 3, B: -7 }],
    [" STB OUT| STS #M| STT @P| LDT OUT| LDB M| LDS N", { B: 1, S: 2, T: 3 }, { T: 1, B: 2, S: 3 }],
    [" LDCH #0x141", { A: 0x777777 }, { A: 0x777741 }],
    [" ADDR S,A| SUBR S,X| MULR S,B| DIVR S,T", { S: -2, A: 5, X: 5, B: 5, T: 5 }, { A: 3, X: 7, B: -10, T: -2 }],
    [" COMPR S,T| RMO SW,A| CLEAR S", { S: -1 }, { A: 0x40, S: 0 }],
    [" TIXR T| RMO PC,A", { T: -1 }, { X: 1, CC: 2, A: 4 }],
    [" SHIFTL A,8| SHIFTR S,4", { A: 0xabcdef, S: 0x800000 }, { A: 0xcdefab, S: 0xf80000 }],
    [" FLOAT| DIVF #2| ADDF #1| MULF #3| SUBF #1| NORM| COMPF #0| FIX", { A: -9 }, { A: -11, CC: 1 }],
    [" LDF #1| DIVF #3| STF OUT| LDA OUT| LDX OUT+3", {}, { A: 0x3ffaaa, X: 0xaaaaaa }],
    [" LDF =X'402400000000'| STF OUT| LDA OUT", {}, { A: 0x401800 }],
    [" J V|V BYTE X'48000C'| RESB 6| RMO L,A", {}, { A: 6 }],
  ])("%s", (text, before, expected) => expectRegisters(xe, text, before, expected));

  test.each([
    [xe, "036000", "both base-relative and PC-relative"],
    [xe, "018000", "indexed as well"],
    [xe, "03300000", "cannot be relative"],
    [xe, "B470", "register 7"],
    [xe, "90A0", "register 10"],
    [xe, "9C00", "division by zero"],
    [xe, "650000", "division by zero"],
    [xe, "B000", "SVC needs an operating system"],
    [sic, "010000", "only SIC/XE"],
    [sic, "B400", "only SIC/XE"],
  ])("fault %#", (machine, bytes, cause) => {
    const { stop } = runSource(machine, program(` BYTE X'${bytes}'`));
    expect(stop).toMatchObject({ reason: "fault", cause: expect.stringContaining(cause) });
  });

  test("sections, blocks and a base register work together", () => {
    const { output, word } = runSource(xe, EVERY_FEATURE.replace("-3", "3"));
    expect([output, word("SUM"), word("FAR")]).toEqual(["!", 12, 12]);
  });

  test("every normal float survives being read and written", () => {
    const parts = [fc.nat(1), fc.nat(2047), fc.integer({ min: 2 ** 35, max: 2 ** 36 - 1 })];
    fc.assert(
      fc.property(...parts, (sign, exponent, fraction) => {
        const bits = sign * 2 ** 47 + exponent * 2 ** 36 + fraction;
        expect(floatBits(floatValue(bits))).toBe(bits);
      }),
    );
    expect([2 ** 1023, 2 ** -1030].map(floatBits)).toEqual([undefined, 0]);
  });
});

describe.each([sic, xe])("compiled $name", (machine) => {
  const SLOTS = 16;
  const runnable = machine.instructions.filter(({ group, unnamed }) => !unnamed && group !== "system");
  const register = fc.constantFrom(..."AXLBSTAXLBSTF", "SW");
  const line = fc
    .tuple(fc.constantFrom(...runnable), fc.nat(SLOTS - 1), fc.nat(40), register, register)
    .map(([{ mnemonic, operation }, slot, mode, r1, r2]) => {
      const rare = machine === xe ? [`#${slot + 1}`, `#D${slot}`, "@P", "FAR", `${slot}`] : [];
      const data = [`C${slot}`, `D${slot},X`, ...rare][mode % 12] ?? `D${slot}`;
      const operands = { m: operation.jumpsOn === undefined ? data : `C${slot}`, r1, "r1,r2": `${r1},${r2}` };
      return `${mnemonic} ${operation.shape === "r1,n" ? `${r1},${slot + 1}` : (operands[operation.shape] ?? "")}`;
    });
  const sized = (item) => fc.array(item, { minLength: SLOTS, maxLength: SLOTS });
  const programs = fc.tuple(sized(line), sized(fc.nat(0xffffff)), sized(fc.nat(2))).map(([code, data, registers]) => {
    const rows = [...code.map((text, n) => `C${n} ${text}`), " J C0", ...data.map((value, n) => `D${n} WORD ${value}`)];
    const source = `${machine === xe ? " BASE FAR|" : ""}${rows.join("|")}|P WORD D1| RESB 3000|FAR RESW 2`;
    return { program: machine.load({ assembly: assembled(machine, program(source)) }), registers };
  });

  test("agrees on programs", () => assertWaysAgree(machine, programs));

  test("is tried on programs that keep running", () => {
    const cpu = new Cpu(machine.architecture);
    const long = fc.sample(programs, 60).filter((sample) => {
      cpu.loadExecutable(sample.program);
      return run(cpu, { maxSteps: 100 }).reason === "step-limit";
    });
    expect(long.length).toBeGreaterThan(10);
  });

  test("agrees on any bytes, also at the end of memory", () => {
    const units = fc.array(fc.oneof(fc.nat(255), fc.nat(40)), { minLength: 12, maxLength: 12 });
    const bytes = fc.tuple(units, fc.constantFrom(0, machine.geometry.size - 12)).map(([content, at]) => ({
      program: { image: toImage([{ at, units: content }]), entry: at },
      registers: [1, 2, 3],
    }));
    assertWaysAgree(machine, bytes);
  });
});
