import { type Assembly, assemble, symbolValues } from "@asmgrade/assembler";
import { counted, InputError, listed, parsePlace, quoted, unique } from "@asmgrade/base";
import type { TestDetail } from "@asmgrade/harness/result";
import type { Machine } from "@asmgrade/machines";
import { Cpu, type Executable } from "@asmgrade/simulator";
import type { Value } from "./suite.ts";

/** The program's own fault that a test cannot even start, such as a label that it lacks. */
export class CannotStart extends Error {
  constructor(readonly detail: TestDetail) {
    super(detail.reason);
  }
}

// Memory is large, so all the programs of a machine take turns on one CPU.
const cpus = new WeakMap<Machine, Cpu>();

export function cpuOf(machine: Machine): Cpu {
  const cpu = cpus.get(machine) ?? new Cpu(machine.architecture);
  cpus.set(machine, cpu);
  return cpu;
}

/** One source, assembled and ready to run. */
export class Program {
  readonly assembly: Assembly;
  readonly symbols: ReadonlyMap<string, number>;
  /** Why it cannot run at all, if so. */
  readonly loadError: TestDetail | undefined;
  private readonly loaded: Executable | undefined;

  constructor(
    readonly machine: Machine,
    readonly file: string,
    source: string | Assembly,
  ) {
    this.assembly = typeof source === "string" ? assemble(source, machine.dialect) : source;
    this.symbols = symbolValues(this.assembly);
    const errors = this.assembly.diagnostics.filter(({ severity }) => severity === "error");
    const [first] = errors;
    if (first) {
      const lead = errors.length > 1 ? `It has ${counted(errors.length, "error")}; the first is on` : "On";
      const reason = `The program does not assemble. ${lead} line ${first.line}: ${first.message}.`;
      this.loadError = { reason, sourceError: true, file, lines: [first.line], behaviour: "does not assemble" };
      return;
    }
    try {
      this.loaded = machine.load({ assembly: this.assembly });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.loadError = { reason: `The program cannot be loaded: ${error.message}.`, sourceError: true, file };
    }
  }

  /** The CPU, holding this program. It stays valid only until another program asks for it. */
  cpu(): Cpu {
    if (!this.loaded) throw new CannotStart(this.loadError ?? { reason: "The program cannot be loaded." });
    const cpu = cpuOf(this.machine);
    if (cpu.executable !== this.loaded) cpu.loadExecutable(this.loaded);
    return cpu;
  }

  find(value: Value): number | undefined {
    if (typeof value === "number") return value;
    const known = this.symbols.get(value);
    if (known !== undefined) return known;
    const { label, offset } = parsePlace(value);
    const base = label === undefined ? 0 : this.symbols.get(label);
    return base === undefined ? undefined : base + offset;
  }

  number(value: Value): number {
    const found = this.find(value);
    if (found === undefined) throw new CannotStart(this.lacks(parsePlace(value).label ?? ""));
    return found;
  }

  /** The address of `words` words, all of which lie in memory. */
  address(value: Value, words: number, memory = cpuOf(this.machine).memory): number {
    const address = this.number(value);
    if (memory.contains(address, words * memory.geometry.unitsPerWord)) return address;
    const reason = `The test needs ${counted(words, "word")} at ${quoted(String(value))}, which would lie outside memory.`;
    throw new CannotStart({ reason, sourceError: true, ...this.definitionOf(parsePlace(value).label ?? "") });
  }

  /** The help is about the first of the labels. */
  lacks(...labels: string[]): TestDetail {
    const [label = ""] = labels;
    const reason = `The program does not define the label${labels.length > 1 ? "s" : ""} ${listed(labels.map(quoted), "and")}.`;
    const similar = [...this.symbols.keys()].find((name) => name.toLowerCase() === label.toLowerCase());
    const fault = { reason, sourceError: true };
    if (!similar) return { ...fault, help: "Define it, spelt exactly as the statement has it.", file: this.file };
    const help = `Case matters: rename ${quoted(similar)} to ${quoted(label)}.`;
    return { ...fault, help, ...this.definitionOf(similar) };
  }

  definitionOf(...labels: string[]): Pick<TestDetail, "file" | "lines"> {
    const lines = labels.flatMap((label) => this.assembly.symbols.get(label)?.span.line ?? []);
    return { file: this.file, lines: unique(lines).sort((a, b) => a - b) };
  }
}
