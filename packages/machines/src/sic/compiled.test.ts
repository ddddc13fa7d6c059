import fc from "fast-check";
import { test } from "vitest";
import { assembled, assertWaysAgree, machineNamed } from "../testing/machines.ts";

test.for(["sic", "sicxe"])("compiled %s forgets where a longer program's code was", (name) => {
  const machine = machineNamed(name);
  const programs = fc.integer({ min: 1, max: 20 }).map((length) => {
    const source = `P START 0\n${" LDA 0\n".repeat(length)} END P\n`;
    return { program: machine.load({ assembly: assembled(machine, source) }), registers: [] };
  });
  assertWaysAgree(machine, programs);
});

test.for(["sic", "sicxe"])("both ways of running %s agree on operands at the end of memory", (name) => {
  const machine = machineNamed(name);
  const samples = fc.tuple(fc.constantFrom("LDA", "STA", "LDCH", "STCH"), fc.integer({ min: -6, max: 2 }));
  const programs = samples.map(([mnemonic, offset]) => {
    const source = `P START 0\n ${mnemonic} 0,X\n J P\n END P\n`;
    const registers = [0x123456, machine.geometry.size + offset];
    return { program: machine.load({ assembly: assembled(machine, source) }), registers };
  });
  assertWaysAgree(machine, programs, 8);
});
