import { type InstructionForm, type Operand, pack } from "@asmgrade/assembler";
import { splitUnits, unsigned } from "@asmgrade/base";
import { type Image, type Segment, toImage } from "@asmgrade/formats";
import type { Random } from "@asmgrade/harness/random";
import type { Machine } from "@asmgrade/machines";
import { Cpu, type Executable, step } from "@asmgrade/simulator";
import { type Candidate, kindOf, type Trial, tryOut } from "./trial.ts";

export interface ProgramSpec {
  /** The instructions under test, and those that may set up their operands. */
  tested: readonly InstructionForm[];
  helpers: readonly InstructionForm[];
  steps: number;
  addressLimit: number;
}

interface Choice {
  candidate: Candidate;
  trial: Trial;
}

const CANDIDATES = 8;
const MAX_CANDIDATES = 100;
/** In words: enough to set up another jump and take it. */
const ROOM = 12;
const HELPER_PERCENT = 45;
/** Few registers are in use at a time, so that results feed later instructions. */
const REGISTERS_IN_USE = 4;

/**
 * Writes a program while running it: each instruction is put wherever the last one led, and is the one of several
 * random candidates that tests the least tested situations. So any jump is safe, and every instruction runs once.
 */
class ProgramWriter {
  readonly segments: Segment[] = [];
  /** Whether any instruction so far is one of those under test. */
  testsAnything = false;
  private readonly cpu: Cpu;
  private readonly timesSeen = new Map<string, number>();
  /** Addresses that hold code or were used as data. */
  private readonly used = new Set<number>();
  private readonly stored = new Set<number>();
  private readonly registersInUse: number[] = [];

  constructor(
    private readonly machine: Machine,
    private readonly spec: ProgramSpec,
    private readonly random: Random,
    start: Executable,
  ) {
    // A machine's reasons for stopping may look at the whole program, which does not exist yet.
    this.cpu = new Cpu({ ...machine.architecture, stopBefore: undefined });
    this.cpu.loadExecutable(start);
  }

  /** False at a dead end. */
  addInstruction(): boolean {
    const { tested, helpers } = this.spec;
    const forms = helpers.length > 0 && this.random.chance(HELPER_PERCENT) ? helpers : tested;
    const chosen =
      (this.isFree(this.cpu.pc, this.room / 2) ? undefined : this.jumpToFreeMemory()) ?? this.leastTested(forms);
    if (chosen) this.commit(chosen.candidate, chosen.trial);
    return chosen !== undefined;
  }

  private get room(): number {
    return ROOM * this.machine.geometry.unitsPerWord;
  }

  /** Of several candidates, the one with the least tested situations. */
  private leastTested(forms: readonly InstructionForm[]): Choice | undefined {
    const { tested, helpers } = this.spec;
    let [best, bestNovelty]: [Choice | undefined, number] = [undefined, 0];
    for (let tries = 0; tries < (best ? CANDIDATES : MAX_CANDIDATES); tries++) {
      const candidate = this.candidate(this.random.pick(tries < CANDIDATES ? forms : [...tested, ...helpers]));
      const trial = this.trialOf(candidate);
      const novelty = trial?.situations.reduce((sum, name) => sum + 1 / (1 + (this.timesSeen.get(name) ?? 0)) ** 2, 0);
      if (trial && novelty && novelty > bestNovelty) [best, bestNovelty] = [{ candidate, trial }, novelty];
    }
    return best;
  }

  /** A jump clear of the used memory that the code is about to run into, through any register. */
  private jumpToFreeMemory(): Choice | undefined {
    const forms = [...this.spec.tested, ...this.spec.helpers];
    for (let tries = 0; tries < MAX_CANDIDATES; tries++) {
      this.registersInUse.pop();
      const candidate = this.candidate(this.random.pick(forms));
      const trial = this.trialOf(candidate);
      if (trial && trial.next !== this.cpu.pc + candidate.units.length) return { candidate, trial };
    }
    return undefined;
  }

  private isFree(address: number, count: number): boolean {
    const addresses = Array.from({ length: count }, (_, offset) => address + offset);
    return address + count <= this.spec.addressLimit && !addresses.some((at) => this.used.has(at));
  }

  private trialOf(candidate: Candidate): Trial | undefined {
    const { pc } = this.cpu;
    const { units, form } = candidate;
    if (!this.isFree(pc, units.length) || this.machine.decode((at) => units[at - pc], pc)?.form !== form)
      return undefined;
    const trial = tryOut(this.cpu, candidate, this.stored);
    if (!trial || trial.accessed.some((address) => address >= this.spec.addressLimit)) return undefined;
    // A jump needs room to go on from.
    const isJump = trial.next !== pc + units.length;
    const room = isJump ? Math.min(this.room, this.spec.addressLimit - trial.next) : units.length;
    const isOwn = trial.next >= pc && trial.next < pc + units.length;
    const canGoOn = trial.next % this.alignment === 0 && this.isFree(trial.next, Math.max(room, 1));
    return canGoOn && !isOwn && !trial.accessed.includes(trial.next) ? trial : undefined;
  }

  private get alignment(): number {
    const { unitsPerWord, unitBits } = this.machine.geometry;
    return this.machine.instructions.every(({ bits }) => bits === unitsPerWord * unitBits) ? unitsPerWord : 1;
  }

  private commit({ form, units }: Candidate, { situations, accessed }: Trial): void {
    const { cpu } = this;
    this.testsAnything ||= this.spec.tested.includes(form);
    for (const name of situations) this.timesSeen.set(name, (this.timesSeen.get(name) ?? 0) + 1);
    this.place(cpu.pc, units);
    for (const address of accessed) {
      // Some data is left unloaded, as it must read as zero.
      if (!this.used.has(address) && this.random.chance(80))
        this.place(address, [this.value(this.machine.geometry.unitBits)]);
      this.used.add(address);
    }
    cpu.watchers = [{ writeMemory: (_, address) => this.stored.add(address) }];
    step(cpu);
  }

  private place(at: number, units: number[]): void {
    this.segments.push({ at, units });
    for (const [offset, unit] of units.entries()) {
      this.cpu.memory.write(at + offset, unit, 1);
      this.used.add(at + offset);
    }
  }

  private value(bits: number): number {
    const { random } = this;
    const half = 2 ** (bits - 1);
    if (random.chance(40)) return random.integer(0, 2 * half - 1);
    return unsigned(random.chance(50) ? random.pick([0, 1, -1, half, half - 1]) : random.integer(-40, 40), bits);
  }

  private register({ range }: Operand): number {
    const { random, registersInUse } = this;
    if (registersInUse.length < REGISTERS_IN_USE || random.chance(1)) {
      registersInUse.unshift(random.integer(range.min, range.max));
      registersInUse.splice(REGISTERS_IN_USE);
    }
    return random.pick(registersInUse);
  }

  private candidate(form: InstructionForm): Candidate {
    const values: Record<string, number> = {};
    const traits: string[] = [];
    const registers: number[] = [];
    for (const operand of form.operands) {
      const bits = form.fields.find(({ name }) => name === operand.field)?.bits ?? 1;
      const value = operand.kind === "register" ? this.register(operand) : this.value(bits);
      values[operand.field] = value;
      if (operand.kind !== "register") traits.push(`${operand.field} ${kindOf(value, bits)}`);
      else if (registers.includes(value)) traits.push("one register twice");
      else registers.push(value);
    }
    const { unitBits } = this.machine.geometry;
    return { form, units: splitUnits(pack(form, values), form.bits / unitBits, this.machine.geometry), traits };
  }
}

/** A seeded program from the machine's instruction table, and how many steps it can run: none, if it tests nothing. */
export function generateProgram(
  machine: Machine,
  spec: ProgramSpec,
  start: Executable,
  random: Random,
): { image: Image; steps: number } {
  const writer = new ProgramWriter(machine, spec, random, start);
  let steps = 0;
  while (steps < spec.steps && writer.addInstruction()) steps++;
  return { image: toImage(writer.segments), steps: writer.testsAnything ? steps : 0 };
}
