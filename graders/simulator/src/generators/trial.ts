import type { InstructionForm } from "@asmgrade/assembler";
import { signed } from "@asmgrade/base";
import { type Cpu, type StepRecord, step, tracer, undo, type Watcher } from "@asmgrade/simulator";

export interface Candidate {
  form: InstructionForm;
  units: number[];
  /** What stands out in its fields, such as a negative number. */
  traits: string[];
}

/** What an instruction would do if it came next. */
export interface Trial {
  /** The situations that it would test. Equal texts are the same situation. */
  situations: string[];
  next: number;
  /** Every address that it would read or write. */
  accessed: number[];
}

/** The kinds of value at which simulators go wrong. */
export function kindOf(value: number, bits: number): string {
  const asSigned = bits <= 32 ? signed(value, bits) : value;
  if (bits === 1 || value === 0) return String(value);
  const size = Math.abs(asSigned) < bits ? "small" : Math.abs(asSigned) <= 4 * bits ? "medium" : "large";
  return `${size} ${asSigned < 0 ? "negative" : "positive"}`;
}

function situationsOf(cpu: Cpu, candidate: Candidate, record: StepRecord, reads: readonly string[]): string[] {
  const { specs } = cpu.registers;
  const flags = specs.flatMap(({ kind }, index) => (kind === "flag" ? cpu.registers.get(index) : []));
  const writes = record.registers.map(({ index, before, after }) => {
    const { kind, name, bits } = specs[index] ?? { kind: "register", name: "", bits: 1 };
    return kind === "flag" ? `${name} from ${before} to ${after}` : `result ${kindOf(after, bits)}`;
  });
  const distance = cpu.pc - record.address - candidate.units.length;
  const inputs = [...reads, ...candidate.traits];
  const own = ["", inputs.join(), `goes ${Math.sign(distance)}`, ...inputs, ...writes];
  return [...own.map((situation) => `${candidate.form.syntax}: ${situation}`), `flags ${flags}`];
}

/** Runs an instruction at the program counter and takes it back. Undefined when it would stop, fault or do I/O. */
export function tryOut(cpu: Cpu, candidate: Candidate, stored: ReadonlySet<number>): Trial | undefined {
  const { memory, registers, pc } = cpu;
  // A jump may have led out of memory.
  if (memory.indexOf(pc, candidate.units.length) < 0) return undefined;
  const reads: string[] = [];
  const accessed: number[] = [];
  const access = (address: number, count: number) => {
    for (let offset = 0; offset < count; offset++) accessed.push(address + offset);
  };
  const reader: Watcher = {
    readRegister(_, index) {
      const { kind, name, bits } = registers.specs[index] ?? { kind: "register", name: "", bits: 1 };
      reads.push(`${kind === "flag" ? name : `read ${reads.length}`} ${kindOf(registers.get(index), bits)}`);
    },
    readMemory(_, address, count) {
      reads.push(stored.has(address) ? "stored earlier" : "never stored");
      access(address, count);
    },
    writeMemory: (_, address, count) => access(address, count),
  };
  let record: StepRecord | undefined;
  const removeCandidate = memory.backUp(pc, candidate.units.length);
  for (const [offset, unit] of candidate.units.entries()) memory.write(pc + offset, unit, 1);
  cpu.watchers = [reader, tracer(cpu, (done) => (record = done))];
  const stop = step(cpu);
  cpu.watchers = [];

  const isPlain = record && !stop && record.output.length === 0 && cpu.inputPosition === record.inputPosition;
  const trial =
    record && isPlain ? { situations: situationsOf(cpu, candidate, record, reads), next: cpu.pc, accessed } : undefined;
  if (record) undo(record);
  removeCandidate();
  return trial;
}
