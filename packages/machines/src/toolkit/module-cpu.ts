import { encodeText, signed, unsigned } from "@asmgrade/base";
import { wordBits } from "@asmgrade/formats";
import { type Cpu, findRegister, type Operations } from "@asmgrade/simulator";
import { ModuleError } from "../module-error.ts";
import { type Settings, shown } from "./settings.ts";

function whole(what: string, value: unknown): number {
  if (typeof value === "boolean") return Number(value);
  if (typeof value === "number" && Number.isSafeInteger(value)) return value;
  throw new TypeError(`${what} must be a whole number below 2 ** 53, but is ${shown(value)}`);
}

/**
 * The `cpu` that a module's `run` is given; docs/extending.md promises each member. It throws on a value that makes
 * no sense, which would otherwise turn into a wrong result or a fault of the student's.
 */
class ModuleCpu {
  readonly #cpu: Cpu;
  readonly #bits: number;

  constructor(cpu: Cpu) {
    this.#cpu = cpu;
    this.#bits = wordBits(cpu.memory.geometry);
    Object.preventExtensions(this);
  }

  get pc(): number {
    return this.#cpu.pc;
  }

  set pc(address: unknown) {
    this.#cpu.pc = this.#address(address);
  }

  get(register: unknown): number {
    return this.#cpu.get(this.#register(register));
  }

  set(register: unknown, value: unknown): void {
    this.#cpu.set(this.#register(register), whole("a register's value", value));
  }

  load(address: unknown): number {
    return this.#cpu.load(this.#address(address));
  }

  store(address: unknown, value: unknown): void {
    this.#cpu.store(this.#address(address), whole("a stored value", value));
  }

  signed(value: unknown): number {
    return signed(whole("the value", value), this.#bits);
  }

  input(): number {
    return this.#cpu.input() ?? -1;
  }

  print(text: unknown): void {
    for (const byte of encodeText(String(text))) this.#cpu.output(byte);
  }

  halt(): void {
    this.#cpu.halt("it reached an instruction that halts");
  }

  fault(cause: unknown): never {
    return this.#cpu.fault(String(cause));
  }

  /** Wraps as a word does. A 32-bit address that is out of range reads better as a negative number. */
  #address(address: unknown): number {
    return (this.#bits === 32 ? signed : unsigned)(whole("an address", address), this.#bits);
  }

  #register(register: unknown): number {
    const { specs } = this.#cpu.registers;
    const index = typeof register === "string" ? findRegister(specs, register) : register;
    if (typeof index === "number" && specs[index]) return index;
    throw new TypeError(`there is no register ${shown(register)}`);
  }
}

/** An instruction's `run`, as a call out. What it throws stays an exception, with the place added; a fault passes through. */
export function meaningOf(instruction: Settings): (m: Operations, fields: Readonly<Record<string, number>>) => void {
  const run = instruction.callback("run");
  return (m, fields) =>
    m.callOut((cpu) => {
      try {
        run(new ModuleCpu(cpu), Object.freeze(fields));
      } catch (thrown) {
        if (typeof thrown === "object" && !(thrown instanceof Error)) throw thrown;
        throw new ModuleError(`${instruction.place}: \`run\` threw ${String(thrown)}`, { cause: thrown });
      }
    });
}
