import { loadAddress, placementsByLine } from "@asmgrade/assembler";
import { chunks, counted, decodeBytes } from "@asmgrade/base";
import { wordBits } from "@asmgrade/formats";
import {
  describeStop,
  labelsByAddress,
  lineAt,
  showAddress,
  showBits,
  showInstruction,
  showRegister,
  showValue,
} from "@asmgrade/machines";
import { expandTabs, type Paint, paint, printable, type Style } from "@asmgrade/reports/terminal";
import type { Point, RegisterSpec, StepRecord, Stop } from "@asmgrade/simulator";
import { stateRows } from "../tools/trace-text.ts";
import type { Target } from "./target.ts";

const LINES_AROUND = 5;
const WORDS_IN_A_ROW = 8;
const OUTPUT_SHOWN = 2000;

/** A run's state as printable lines. */
export class View {
  private readonly ink: Paint;
  private readonly labels: ReadonlyMap<number, string>;

  constructor(
    private readonly target: Target,
    private readonly points: ReadonlyMap<number, Point>,
    private readonly style: Style,
  ) {
    this.ink = paint(style);
    this.labels = labelsByAddress(target.assembly);
  }

  /** "line 12 (F004)" */
  codeName(address: number): string {
    const line = lineAt(this.target.assembly, address);
    const shown = showAddress(this.target.machine, address);
    return line === undefined ? `address ${shown}` : `line ${line} (${shown})`;
  }

  /** The instruction that runs next. */
  position(): string[] {
    const { machine, cpu, assembly } = this.target;
    const placement = assembly?.placementAt(cpu.pc);
    const instruction = showInstruction(machine, cpu, cpu.pc);
    const lead = `=> ${this.codeName(cpu.pc)}`;
    if (!placement) return [this.ink.bold(`${lead}  ${instruction}`)];
    const source = printable(assembly?.lines[placement.span.line - 1]?.trim() ?? "");
    // Where a line is data or makes several instructions, its text does not say what will run.
    const sharesLine = [cpu.pc - 1, cpu.pc + placement.size].some((at) => lineAt(assembly, at) === placement.span.line);
    const note = sharesLine || placement.kind !== "instruction" ? this.ink.dim(`  [${instruction}]`) : "";
    return [this.ink.bold(`${lead}  ${source}`) + note];
  }

  ending(stop: Stop): string[] {
    const { cpu, assembly } = this.target;
    const tint = stop.reason === "halt" && !stop.suspicious ? this.ink.green : this.ink.red;
    const sentence = printable(`The program ${describeStop(stop, cpu, assembly)} (${counted(cpu.steps, "step")}).`);
    return [tint(sentence), ...(stop.help ? [`help: ${printable(stop.help)}`] : [])];
  }

  /** What an instruction changed, on one line. */
  effects({ address, registers, memory }: StepRecord): string[] {
    const ofRegisters = registers.flatMap(({ index, before, after }) => {
      const spec = this.target.cpu.registers.specs[index];
      if (!spec || before === after) return [];
      return `${spec.name}: ${showRegister(spec, before)} -> ${showRegister(spec, after)}`;
    });
    const ofMemory = memory.map(({ memory: space, address: at, count, before, after, writtenBefore }) => {
      const bits = count * space.geometry.unitBits;
      const old = writtenBefore > 0 ? showBits(before, bits) : "unset";
      return `${this.memoryName(at)}: ${old} -> ${showBits(after, bits)}`;
    });
    const changes = [...ofRegisters, ...ofMemory];
    return changes.length > 0 ? [`   ${this.codeName(address)} set ${this.ink.yellow(changes.join(", "))}`] : [];
  }

  /** In quotes with escapes, so that spaces and line ends can be seen. Of a long text, the end. */
  output(label: string, bytes: readonly number[]): string[] {
    if (bytes.length === 0) return [];
    const text = printable(JSON.stringify(decodeBytes(Uint8Array.from(bytes.slice(-OUTPUT_SHOWN)))));
    return [`   ${label} ${bytes.length > OUTPUT_SHOWN ? `${counted(bytes.length, "byte")}, ending ` : ""}${text}`];
  }

  registers(): string[] {
    return stateRows(this.target.machine, this.target.cpu, this.style);
  }

  register(index: number, { name, valueNames, bits }: RegisterSpec): string {
    const value = this.target.cpu.registers.get(index);
    return `${name} = ${valueNames?.[value] ?? showValue(value, bits)}`;
  }

  words(addresses: readonly number[]): string[] {
    const { memory } = this.target.cpu;
    const bits = wordBits(memory.geometry);
    const show = addresses.length === 1 ? showValue : showBits;
    return chunks(addresses, WORDS_IN_A_ROW).map(
      (row) => `${this.memoryName(row[0] ?? 0)} = ${row.map((at) => show(memory.peek(at), bits)).join(" ")}`,
    );
  }

  /** The source round a line. `=>` marks the next to run, and `*` a breakpoint. */
  source(middle: number): string[] {
    const { machine, cpu, assembly } = this.target;
    if (!assembly) return [];
    const byLine = placementsByLine(assembly);
    const first = Math.max(middle - LINES_AROUND, 1);
    const digits = String(assembly.lines.length).length;
    return assembly.lines.slice(first - 1, middle + LINES_AROUND).map((text, offset) => {
      const line = first + offset;
      const addresses = (byLine.get(line) ?? []).map(loadAddress);
      const shown = showAddress(machine, addresses[0] ?? 0);
      const address = addresses.length > 0 ? shown : " ".repeat(shown.length);
      const row = `${String(line).padStart(digits)}  ${address}  ${expandTabs(text)}`;
      return this.marked(row, addresses, line === lineAt(assembly, cpu.pc));
    });
  }

  /** The instructions that memory holds from an address on. */
  disassembly(from: number): string[] {
    const { machine, cpu } = this.target;
    const rows: string[] = [];
    for (let at = from; rows.length < 2 * LINES_AROUND && cpu.code.contains(at, 1); ) {
      rows.push(this.marked(`${showAddress(machine, at)}  ${showInstruction(machine, cpu, at)}`, [at], at === cpu.pc));
      at += machine.decode(cpu.code.unitAt, at)?.size ?? cpu.code.geometry.unitsPerWord;
    }
    return rows;
  }

  private marked(row: string, addresses: readonly number[], isNext: boolean): string {
    const hasBreakpoint = [...this.points.values()].some(
      (point) => point.kind === "break" && addresses.includes(point.address),
    );
    const mark = hasBreakpoint ? this.ink.red("*") : " ";
    return mark + (isNext ? this.ink.bold(`=> ${row}`) : `   ${row}`).trimEnd();
  }

  /** "L4 [F003]" */
  private memoryName(address: number): string {
    const label = this.labels.get(address);
    return `${label ? `${printable(label)} ` : ""}[${showAddress(this.target.machine, address)}]`;
  }
}
