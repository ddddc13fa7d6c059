import { type InstructionForm, type Operand, pack } from "@asmgrade/assembler";
import { type Image, type Segment, splitUnits, toImage, unsigned } from "@asmgrade/formats";
import type { Random } from "@asmgrade/harness/random";
import type { Machine } from "@asmgrade/machines";
import { Cpu, type Program, step } from "@asmgrade/simulator";
import { type Candidate, kindOf, type Trial, tryOut } from "./trial.ts";

export interface Recipe {
  /** The instructions under test, and those that may set up their operands. */
  tested: readonly InstructionForm[];
  helpers: readonly InstructionForm[];
  steps: number;
  addressLimit: number;
}

const CANDIDATES = 10;
const MAX_CANDIDATES = 200;
const HELPER_PERCENT = 45;
/** Few registers are in use at a time, so that results feed later instructions. */
const REGISTERS_IN_USE = 4;

/**
 * Writes a program while running it: each instruction is put wherever the last one led, and is the one of several
 * random candidates that tests the least tested situations. So any jump is safe, and every instruction runs once.
 */
class ProgramWriter {
  readonly segments: Segment[] = [];
  private readonly cpu: Cpu;
  private readonly timesSeen = new Map<string, number>();
  /** Addresses that hold code or were used as data. */
  private readonly used = new Set<number>();
  private readonly stored = new Set<number>();
  private readonly registersInUse: number[] = [];

  constructor(
    private readonly machine: Machine,
    private readonly recipe: Recipe,
    private readonly random: Random,
    start: Program,
  ) {
    this.cpu = new Cpu(machine.architecture);
    this.cpu.loadProgram(start);
  }

  /** False at a dead end. */
  addInstruction(): boolean {
    const { tested, helpers } = this.recipe;
    const forms = helpers.length > 0 && this.random.chance(HELPER_PERCENT) ? helpers : tested;
    let best: { candidate: Candidate; trial: Trial; novelty: number } | undefined;
    for (let tries = 0; tries < (best ? CANDIDATES : MAX_CANDIDATES); tries++) {
      const candidate = this.candidate(this.random.pick(tries < CANDIDATES ? forms : [...tested, ...helpers]));
      const trial = this.trialOf(candidate);
      const novelty =
        trial?.situations.reduce((sum, name) => sum + 1 / (1 + (this.timesSeen.get(name) ?? 0)) ** 2, 0) ?? 0;
      if (trial && novelty > (best?.novelty ?? 0)) best = { candidate, trial, novelty };
    }
    if (best) this.commit(best.candidate, best.trial);
    return best !== undefined;
  }

  private isFree(address: number, count: number): boolean {
    const addresses = Array.from({ length: count }, (_, offset) => address + offset);
    return address + count <= this.recipe.addressLimit && !addresses.some((at) => this.used.has(at));
  }

  private trialOf(candidate: Candidate): Trial | undefined {
    const { pc } = this.cpu;
    const { units, form } = candidate;
    if (!this.isFree(pc, units.length) || this.machine.decode((at) => units[at - pc], pc)?.form !== form)
      return undefined;
    const trial = tryOut(this.cpu, candidate, this.stored);
    if (!trial || trial.accessed.some((address) => address >= this.recipe.addressLimit)) return undefined;
    // A jump needs room to go on from. The next address in line may be the last, as a jump can still leave it.
    const isJump = trial.next !== pc + units.length;
    const room = isJump ? Math.min(2 * units.length, this.recipe.addressLimit - trial.next) : units.length;
    const isOwn = trial.next >= pc && trial.next < pc + units.length;
    const canGoOn = trial.next % this.alignment === 0 && this.isFree(trial.next, Math.max(room, 1));
    return canGoOn && !isOwn && !trial.accessed.includes(trial.next) ? trial : undefined;
  }

  private get alignment(): number {
    const { unitsPerWord, unitBits } = this.machine.geometry;
    return this.machine.instructions.every(({ bits }) => bits === unitsPerWord * unitBits) ? unitsPerWord : 1;
  }

  private commit({ units }: Candidate, { situations, accessed }: Trial): void {
    const { cpu } = this;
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
    return { form, units: splitUnits(pack(form, values), form.bits / unitBits, unitBits), traits };
  }
}

/** A seeded program from the machine's instruction table, and how many steps it can run. */
export function generateProgram(
  machine: Machine,
  recipe: Recipe,
  start: Program,
  random: Random,
): { image: Image; steps: number } {
  const writer = new ProgramWriter(machine, recipe, random, start);
  let steps = 0;
  while (steps < recipe.steps && writer.addInstruction()) steps++;
  return { image: toImage(writer.segments), steps };
}
