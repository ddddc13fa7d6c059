import fc from "fast-check";
import { test } from "vitest";
import { assembled, assertFastPathIsPlain, machineNamed } from "../testing/machines.ts";

test.for(["sic", "sicxe"])("the fast path of %s forgets where a longer program's code was", (name) => {
  const machine = machineNamed(name);
  const programs = fc.integer({ min: 1, max: 20 }).map((length) => {
    const source = `P START 0\n${" LDA 0\n".repeat(length)} END P\n`;
    return { program: machine.load({ assembly: assembled(machine, source) }), registers: [] };
  });
  assertFastPathIsPlain(machine, programs);
});
