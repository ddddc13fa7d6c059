import { type Decoded, type Executable, mayStopAt } from "./architecture.ts";
import type { Cpu } from "./cpu.ts";
import { ARITHMETIC, type Effects, perform } from "./meaning.ts";
import { isUnchanged, type Snapshot, snapshot } from "./snapshot.ts";

/** The vocabulary of meanings, done at once. It tells the watchers of every access. */
class ImmediateEffects implements Effects<number> {
  address = 0;
  next = 0;
  private readonly cells: Int32Array;
  private readonly masks: Int32Array;

  constructor(private readonly cpu: Cpu) {
    this.cells = cpu.registers.cells;
    this.masks = cpu.registers.masks;
  }

  get(register: number): number {
    return this.cpu.watchers.length > 0 ? this.cpu.get(register) | 0 : (this.cells[register] ?? 0);
  }

  set(register: number, value: number): void {
    if (this.cpu.watchers.length > 0) this.cpu.set(register, value);
    else this.cells[register] = value & (this.masks[register] ?? 0);
  }

  setBits(register: number, mask: number, value: number): void {
    this.set(register, ((this.cells[register] ?? 0) & ~mask) | (value & mask));
  }

  load(address: number, count?: number, space = 0): number {
    const memory = this.cpu.space(space);
    return this.cpu.load(memory.addressOf(address), count, memory) | 0;
  }

  store(address: number, value: number, count?: number, space = 0): void {
    const memory = this.cpu.space(space);
    this.cpu.store(memory.addressOf(address), value, count, memory);
  }

  select(condition: number, ifTrue: number, ifFalse: number): number {
    return (condition ? ifTrue : ifFalse) | 0;
  }

  when(condition: number, ifTrue: () => void, ifFalse?: () => void): void {
    if (condition) ifTrue();
    else ifFalse?.();
  }

  jump(target: number): void {
    this.cpu.pc = this.cpu.code.addressOf(target);
  }

  callOut(action: (cpu: Cpu, value: number) => unknown, value = 0): number {
    return Number(action(this.cpu, value | 0)) | 0;
  }
}

// On the prototype, where V8 can inline them.
Object.assign(ImmediateEffects.prototype, ARITHMETIC);

const CACHE_BITS = 13;

/** The high bits count too, so that instructions which lie a word apart still use every slot. */
const slotOf = (address: number) => (address + (address >>> CACHE_BITS)) & ((1 << CACHE_BITS) - 1);

interface CacheEntry {
  address: number;
  decoded: Decoded;
  units: Snapshot;
  /** The executable for which `isRoutine` was worked out. */
  executable?: Executable;
  isRoutine: boolean;
}

/** Runs one instruction at a time. What it decodes serves for as long as memory holds it, in any executable. */
export class Interpreter {
  private readonly operations;
  private readonly cache = new Array<CacheEntry | undefined>(1 << CACHE_BITS).fill(undefined);

  constructor(private readonly cpu: Cpu) {
    this.operations = new ImmediateEffects(cpu) as ImmediateEffects & typeof ARITHMETIC;
  }

  /** The instruction at the program counter, if it is known to be one before which the machine cannot stop. */
  routineInstruction(): Decoded | undefined {
    const { pc, executable } = this.cpu;
    const entry = this.cached(pc);
    if (!entry) return undefined;
    if (entry.executable !== executable) {
      entry.executable = executable;
      entry.isRoutine = !entry.decoded.haltsOnItself && !mayStopAt(this.cpu, pc);
    }
    return entry.isRoutine ? entry.decoded : undefined;
  }

  /** Throws a Fault where there is no instruction. */
  decode(address: number): Decoded {
    const known = this.cached(address);
    if (known) return known.decoded;
    const { architecture, code } = this.cpu;
    const decoded = architecture.decode(this.cpu, address);
    if (code.contains(address, decoded.size)) {
      const units = snapshot(code, code.indexOf(address, decoded.size), decoded.size);
      this.cache[slotOf(address)] = { address, decoded, units, executable: undefined, isRoutine: false };
    }
    return decoded;
  }

  /** Runs the instruction that is at the program counter. */
  execute({ next, meaning }: Decoded): void {
    const { cpu, operations } = this;
    operations.address = cpu.pc;
    operations.next = next;
    cpu.pc = next;
    perform(meaning, operations);
  }

  private cached(address: number): CacheEntry | undefined {
    const entry = this.cache[slotOf(address)];
    return entry?.address === address && isUnchanged(this.cpu.code, entry.units) ? entry : undefined;
  }
}
