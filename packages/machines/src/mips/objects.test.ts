import { imageOf, plainObject } from "@asmgrade/formats";
import { rawBinary } from "@asmgrade/formats/binary";
import { merl } from "@asmgrade/formats/merl";
import { Cpu, run } from "@asmgrade/simulator";
import { describe, expect, test } from "vitest";
import { findCodec } from "../configure.ts";
import { assembled, machineNamed } from "../testing/machines.ts";

const mips = machineNamed("mips");
const objectOf = (source) => assembled(mips, source).object;
const merlOf = (object) => merl.write(object, mips.geometry);
const viaMerl = (source) => merl.read(merlOf(objectOf(source)), mips.geometry).object;
const link = (...sources) =>
  mips.linker.link(sources.map((source, n) => ({ file: `${n}.merl`, object: viaMerl(source) })));

const CALLER = ".import fetch\nlis $4\n.word fetch\njr $4\n";
const CALLEE = ".export fetch\nfetch: lis $5\n.word answer\nlw $3, 0($5)\njr $31\nanswer: .word 77\n";

function loaded(loadable) {
  const cpu = new Cpu(mips.architecture);
  cpu.loadExecutable(mips.load(loadable));
  return cpu;
}

describe("linking", () => {
  test("gives what assembling the joined sources would", () => {
    const parts = [
      ".word b\n.word open\na:\n.export a\n",
      "b: .word b\n.word c\n.export b\n",
      "c: .word a\n.export c\n",
    ];
    const imports = [".import b\n.import open\n", ".import c\n", ".import a\n"];
    const linked = link(...parts.map((part, n) => imports[n] + part));
    expect(merlOf(linked)).toEqual(merlOf(objectOf(`.import open\n${parts.join("")}`)));
  });

  test("refuses a name exported twice", () => {
    expect(() => link(CALLEE, CALLER, CALLEE)).toThrow("`fetch` is exported by both 0.merl and 2.merl");
  });
});

describe("loading", () => {
  test.each([
    ["a whole MERL file", { format: "merl" }, 40],
    ["a MERL file relocated to 0", { format: "merl", at: 0 }, 28],
    ["a MERL file relocated upward", { format: "merl", at: 0x4000 }, 0x4000 + 28],
  ])("%s", (_, how, address) => {
    const cpu = loaded({ object: link(CALLER, CALLEE), ...how });
    expect([run(cpu, { maxSteps: 20 }).reason, cpu.registers.get(3), cpu.registers.get(5)]).toEqual([
      "halt",
      77,
      address,
    ]);
  });

  test("a moved source still knows its code from its data", () => {
    const { kindAt } = mips.load({ assembly: assembled(mips, CALLEE), at: 100 });
    expect([0, 100, 104].map(kindAt)).toEqual([undefined, "instruction", "data"]);
  });

  test.each([
    [() => ({ assembly: assembled(mips, CALLER) }), "imports `fetch`, but nothing defines it"],
    [() => ({ object: viaMerl(CALLER), format: "merl" }), "imports `fetch`, but nothing defines it"],
    [() => ({ assembly: assembled(mips, CALLEE), at: 6 }), "must be a multiple of 4"],
    [() => ({ assembly: assembled(mips, CALLEE), at: 0xfffff0 }), "would pass the end of memory"],
    [() => ({ object: plainObject([]), format: "binary", at: 8 }), "loads only at 0"],
  ])("refusal %#", (loadable, message) => expect(() => mips.load(loadable())).toThrow(message));
});

describe("format binary", () => {
  test.each([".import unused", ".export a"])("refuses a source with %s", (directive) => {
    expect(() => rawBinary.write(objectOf(`a: jr $31\n${directive}`), mips.geometry)).toThrow("line 2 has `.");
  });

  test("takes a MERL file's code back to address 0 and drops its exports", () => {
    expect([...rawBinary.write(viaMerl(CALLEE), mips.geometry)]).toEqual(imageOf(objectOf(CALLEE))[0].units);
    expect(() => rawBinary.write(viaMerl(CALLER), mips.geometry)).toThrow("imports `fetch`");
  });
});

describe("front ends", () => {
  const { twoints, array, stdin } = mips.frontEnds;
  const started = (frontEnd, values) => {
    const cpu = loaded({ assembly: assembled(mips, CALLEE) });
    frontEnd.start(cpu, values);
    return cpu;
  };

  test("ask for what they need and no more", () => {
    expect([[], [1], [1, 2]].map(twoints.prompt)).toEqual([
      "Enter value for register 1: ",
      "Enter value for register 2: ",
      undefined,
    ]);
    expect([[], [1], [1, 9], [0], [-1], [2 ** 30]].map(array.prompt)).toEqual([
      "Enter length of array: ",
      "Enter array element 0: ",
      ...Array(4),
    ]);
    expect(stdin.prompt([])).toBeUndefined();
  });

  test("the array lies 28 bytes past the program", () => {
    const { registers, memory } = started(array, [2, 5, -1]);
    expect([registers.get(1), registers.get(2), memory.read(48), memory.read(52)]).toEqual([48, 2, 5, 2 ** 32 - 1]);
  });

  test("refuse what does not fit", () => {
    expect(() => started(twoints, [1, 2 ** 32])).toThrow("does not fit in 32 bits");
    expect(() => started(array, [-1])).toThrow("the array's length is -1");
    expect(() => started(array, [2 ** 22])).toThrow("must be from 0 to 4194292");
  });
});

describe("disassembly", () => {
  test("keeps a module's imports, exports and relocations", () => {
    const object = viaMerl(`${CALLER}.export L0000\n.export end\nL0000: .word top\ntop: bne $1, $0, -6\nend:`);
    const source = mips.disassemble(object);
    expect(source).toContain("bne $1, $0, -6");
    expect(merlOf(objectOf(source))).toEqual(merlOf(object));
  });

  test("names a branch's target, and shows the word after `lis` as data", () => {
    const source = mips.disassemble(objectOf("up: lis $1\n.word 0x20\nbeq $1, $0, up"));
    expect(source.replace(/ *;.*| {8}/g, "")).toBe("L0000:\nlis $1\n.word 0x00000020\nbeq $1, $0, L0000\n");
  });
});

test.each(["binary", "ihex", "words"])("%s refuses a word that waits for a symbol", (format) => {
  const object = objectOf(".import far\n.word far");
  expect(() => findCodec(mips, format).write(object, mips.geometry)).toThrow(/`far`|`.import`/);
});
