import type { Assembly } from "@asmgrade/assembler";
import { latin1 } from "@asmgrade/base";
import { lineAt, type Machine, showAddress, showBits, showInstruction, showRegister } from "@asmgrade/machines";
import { paint, printable, type Style } from "@asmgrade/reports/terminal";
import { type Cpu, type StepRecord, tracer, type Watcher } from "@asmgrade/simulator";

const ROW_WIDTH = 96;

/** The program counter and every register, in rows. Those in `changed` are starred. */
export function stateRows(
  machine: Machine,
  cpu: Cpu,
  style: Style,
  changed: ReadonlySet<number> = new Set(),
): string[] {
  const rows = [{ text: `PC=${showAddress(machine, cpu.pc)} `, width: 0 }];
  for (const [index, spec] of cpu.registers.specs.entries()) {
    if (spec.constantZero) continue;
    const cell = `${spec.name}=${showRegister(spec, cpu.registers.get(index))}`;
    const text = changed.has(index) ? paint(style).yellow(`${cell}*`) : `${cell} `;
    const width = cell.length + 2;
    const row = rows.at(-1);
    if (row && row.width + width <= ROW_WIDTH) {
      row.text += ` ${text}`;
      row.width += width;
    } else rows.push({ text, width });
  }
  return rows.map(({ text }) => text.trimEnd());
}

function labelled(label: string, rows: readonly string[]): string[] {
  return rows.map((row, index) => `  ${(index === 0 ? label : "").padEnd(8)}${row}`);
}

function effectRows(machine: Machine, { memory, output }: StepRecord): string[] {
  const stores = memory.map(({ address, count, before, after }) => {
    const bits = count * machine.geometry.unitBits;
    return `[${showAddress(machine, address)}] ${showBits(before, bits)} -> ${showBits(after, bits)}${before === after ? "" : "*"}`;
  });
  const printed = output.length > 0 ? [printable(JSON.stringify(latin1(output)))] : [];
  return [...labelled("memory", stores), ...labelled("output", printed)];
}

/** Writes the state before and after each instruction. */
export function tracePrinter(
  machine: Machine,
  cpu: Cpu,
  assembly: Assembly | undefined,
  style: Style,
  write: (text: string) => void,
): Watcher {
  let opening: string[] = [];
  const watcher = tracer(cpu, (record) => {
    const changed = new Set(record.registers.filter(({ before, after }) => before !== after).map(({ index }) => index));
    const after = labelled("after", stateRows(machine, cpu, style, changed));
    write(`${[...opening, ...after, ...effectRows(machine, record)].join("\n")}\n`);
  });
  return {
    ...watcher,
    beforeStep() {
      const line = lineAt(assembly, cpu.pc);
      const source = line === undefined ? "" : `  line ${line}: ${printable(assembly?.lines[line - 1]?.trim() ?? "")}`;
      const heading = `step ${cpu.steps + 1}  ${showAddress(machine, cpu.pc)}  ${showInstruction(machine, cpu, cpu.pc).padEnd(16)}`;
      opening = [
        (paint(style).bold(heading) + source).trimEnd(),
        ...labelled("before", stateRows(machine, cpu, style)),
      ];
    },
  };
}
