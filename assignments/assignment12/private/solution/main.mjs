// A CR16 simulator. Usage: node main.mjs FILE START STEPS
import { readFileSync } from "node:fs";
import { Cpu } from "./cpu.mjs";
import { loadMemory } from "./loader.mjs";

const hex = (word) => word.toString(16).toUpperCase().padStart(4, "0");

function stateLine(cpu) {
  const registers = Array.from(cpu.registers, (value, number) => `R${number}=${hex(value)}`);
  const flags = Object.entries(cpu.flags).map(([name, isSet]) => `${name}=${Number(isSet)}`);
  return `PC=${hex(cpu.pc)} ${registers.join(" ")} ${flags.join(" ")}\n`;
}

const [path, start, maxSteps] = process.argv.slice(2);
if (maxSteps === undefined) {
  console.error("usage: node main.mjs FILE START STEPS");
  process.exit(1);
}

const cpu = new Cpu(loadMemory(readFileSync(path, "utf8")), Number.parseInt(start, 16));
for (let steps = 0; steps < Number(maxSteps) && !cpu.halted; steps++) {
  cpu.step();
  process.stdout.write(stateLine(cpu));
}
