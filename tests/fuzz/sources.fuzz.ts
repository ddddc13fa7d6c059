import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import {
  assemble,
  assembleStatements,
  highlight,
  parseSource,
  printStatements,
} from "../../packages/assembler/src/index.ts";
import { decodeText, hasErrors, splitLines } from "../../packages/base/src/index.ts";
import { configure, MACHINES } from "../../packages/machines/src/index.ts";
import { machineNamed, sampleOf } from "../../packages/machines/src/testing/machines.ts";
import { machineFromModule } from "../../packages/machines/src/toolkit/index.ts";
import { Cpu, run } from "../../packages/simulator/src/index.ts";
import { allowingRefusal, fuzz } from "./fuzz.ts";

const PEBBLE = new URL("../../docs/examples/pebble/", import.meta.url);
const pebble = configure(await machineFromModule("pebble", () => import(new URL("machine.mjs", PEBBLE).href)));

test.each([
  ...MACHINES.map(({ name }) => [name, machineNamed(name), sampleOf(machineNamed(name))]),
  ["a module machine's", pebble, readFileSync(new URL("countdown.asm", PEBBLE), "utf8")],
])("%s source", async (name, machine, sample) => {
  const cpu = new Cpu(machine.architecture);
  await fuzz(`${name} source`, [sample], (bytes) => {
    const text = decodeText(bytes, machine.dialect).text ?? "";
    const assembly = assemble(text, machine.dialect);
    const statements = parseSource(text, machine.dialect);
    expect(splitLines(printStatements(statements))).toEqual(assembly.lines);
    const { diagnostics, object } = assembleStatements(statements, machine.dialect);
    expect({ diagnostics, object }).toEqual({ diagnostics: assembly.diagnostics, object: assembly.object });
    for (const line of assembly.lines) highlight(line, machine.dialect);
    if (hasErrors(assembly.diagnostics)) return;
    machine.listing(assembly);
    machine.symbolTable(assembly);
    allowingRefusal(() => machine.codecs[0].write(assembly.object, machine.geometry));
    allowingRefusal(() => {
      cpu.loadExecutable(machine.load({ assembly }));
      run(cpu, { maxSteps: 200, compileAfter: 20 });
    });
  });
});
