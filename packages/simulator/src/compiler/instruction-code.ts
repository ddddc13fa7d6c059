import type { Decoded } from "../architecture.ts";
import type { Cpu } from "../cpu.ts";
import { ARITHMETIC, type Effects, type Operator, perform } from "../meaning.ts";
import { AccessCode, leaveIf, type ReadCheck, type Stretch } from "./memory-code.ts";

/** What a run needs of compiled code beyond the instructions' meanings. */
export interface Checks {
  /** With `written`, an instruction that touches an unwritten register is left to the interpreter too. */
  reads?: ReadCheck;
  /** An instruction that is never compiled, as the run ends there. */
  stopAt?: number;
  /** The link register of the call stack, when one is kept. */
  link?: number;
}

export interface InstructionCode {
  address: number;
  size: number;
  next: number;
  /** The jump targets that are the same each time. */
  targets: number[];
  alwaysJumps: boolean;
  /** Those that it reads or writes. Register N is the variable `rN`. */
  registers: number[];
  /** Statements for a region's loop. They leave it, jump within it, or run off their end to go on at `next`. */
  text(ownCode: readonly Stretch[]): string;
}

/** A constant, or the name of a variable that holds a signed 32-bit integer. */
type Term = number | string;

/** A store's guard can be written only once the region's own code is known. */
type Statement = string | InstructionCode["text"];

const show = (term: Term) => (typeof term === "number" ? `(${term | 0})` : term);

/** The common operators, written out to spare V8 the inlining. Any other is a call to its function. */
const INLINE: Partial<Record<Operator, (a: string, b: string) => string>> = {
  add: (a, b) => `(${a} + ${b}) | 0`,
  subtract: (a, b) => `(${a} - ${b}) | 0`,
  multiply: (a, b) => `Math.imul(${a}, ${b})`,
  and: (a, b) => `${a} & ${b}`,
  or: (a, b) => `${a} | ${b}`,
  xor: (a, b) => `${a} ^ ${b}`,
  shiftLeft: (a, b) => `${a} << ${b}`,
  shiftRight: (a, b) => `${a} >> ${b}`,
  shiftRightUnsigned: (a, b) => `(${a} >>> ${b}) | 0`,
  signExtend: (a, b) => `(${a} << -${b}) >> -${b}`,
  equal: (a, b) => `${a} === ${b} ? 1 : 0`,
  notEqual: (a, b) => `${a} === ${b} ? 0 : 1`,
  less: (a, b) => `${a} < ${b} ? 1 : 0`,
  lessUnsigned: (a, b) => `${a} >>> 0 < ${b} >>> 0 ? 1 : 0`,
};

/** What may have happened on the way to a point in an instruction's code. */
interface Path {
  hasChanged: boolean;
  mayHaveJumped: boolean;
  /** It has surely jumped or left, so nothing after it runs. */
  hasEnded: boolean;
}

/** The vocabulary of meanings, written out as statements. */
class WrittenEffects implements Effects<Term> {
  readonly next: number;
  readonly statements: Statement[] = [];
  readonly targets: number[] = [];
  readonly registersUsed = new Set<number>();
  /** False once the meaning has broken the order that lets compiled code leave with nothing changed. */
  isInOrder = true;
  path: Path = { hasChanged: false, mayHaveJumped: false, hasEnded: false };
  private variables = 0;

  constructor(
    private readonly cpu: Cpu,
    readonly address: number,
    private readonly decoded: Decoded,
    private readonly checks: Checks,
  ) {
    this.next = decoded.next;
  }

  compute(operator: Operator, a: Term, b: Term): Term {
    if (typeof a === "number" && typeof b === "number") return ARITHMETIC[operator](a, b);
    return this.define(INLINE[operator]?.(show(a), show(b)) ?? `${operator}(${show(a)}, ${show(b)})`);
  }

  get(register: number): Term {
    this.registersUsed.add(register);
    return this.cpu.registers.masks[register] ? this.define(`r${register}`) : 0;
  }

  set(register: number, value: Term): void {
    const mask = this.cpu.registers.masks[register];
    this.registersUsed.add(register);
    if (mask) this.change(`r${register} = ${show(value)} & ${mask};`);
  }

  setBits(register: number, mask: number, value: Term): void {
    this.set(register, this.define(`(r${register} & ${~mask}) | (${show(value)} & ${mask | 0})`));
  }

  load(address: Term, count?: number, space = 0): Term {
    const access = this.locate(address, count, space);
    if (this.checks.reads) this.guard(access.guardLoad(this.checks.reads));
    return this.define(access.load());
  }

  store(address: Term, value: Term, count?: number, space = 0): void {
    const access = this.locate(address, count, space);
    this.guard((ownCode) => access.guardStore(this.cpu.space(space) === this.cpu.code ? ownCode : []));
    this.change(access.store(show(value)));
  }

  select(condition: Term, ifTrue: Term, ifFalse: Term): Term {
    return this.define(`${show(condition)} !== 0 ? ${show(ifTrue)} : ${show(ifFalse)}`);
  }

  when(condition: Term, ifTrue: () => void, ifFalse?: () => void): void {
    if (typeof condition === "number") {
      (condition ? ifTrue : ifFalse)?.();
      return;
    }
    const before = this.path;
    const paths = [ifTrue, ifFalse].map((branch, index) => {
      this.path = { ...before };
      this.statements.push(index === 0 ? `if (${condition} !== 0) {` : "else {");
      branch?.();
      this.statements.push("}");
      return this.path;
    });
    this.path = {
      hasChanged: paths.some(({ hasChanged, hasEnded }) => hasChanged && !hasEnded),
      mayHaveJumped: paths.some(({ mayHaveJumped }) => mayHaveJumped),
      hasEnded: paths.every(({ hasEnded }) => hasEnded),
    };
  }

  jump(target: Term): void {
    if (this.decoded.haltsOnItself) this.when(this.compute("equal", target, this.address), () => this.callOut());
    if (typeof target === "number") this.targets.push(this.cpu.code.addressOf(target));
    this.change(`${this.completion(target)} pc = ${show(target)}; continue;`);
    this.path.mayHaveJumped = true;
    this.path.hasEnded = true;
  }

  /** Only the interpreter calls out. */
  callOut(): Term {
    this.guard("break running;");
    this.path.hasEnded = true;
    return 0;
  }

  /** Statements that count the instruction as run, when it goes on to `target`. */
  completion(target: Term): string {
    const counting = `left = (left - 1) | 0; last = ${show(this.address)};`;
    const { link } = this.checks;
    if (link === undefined) return counting;
    const to = this.cpu.code.space.signed ? show(target) : `${show(target)} >>> 0`;
    return `${counting} calls.follow(${this.next}, ${to}, r${link} >>> 0);`;
  }

  private locate(address: Term, count: number | undefined, space: number): AccessCode {
    const access = new AccessCode(this.cpu, space, count, `v${this.variables++}`);
    this.guard(access.locate(show(address)));
    return access;
  }

  private define(expression: string): string {
    const name = `v${this.variables++}`;
    this.statements.push(`const ${name} = ${expression};`);
    return name;
  }

  private guard(statement: Statement): void {
    if (this.path.mayHaveJumped || (this.path.hasChanged && !this.path.hasEnded)) this.isInOrder = false;
    this.statements.push(statement);
  }

  private change(statement: string): void {
    if (this.path.mayHaveJumped) this.isInOrder = false;
    this.path.hasChanged = true;
    this.statements.push(statement);
  }
}

/** Undefined for an instruction that only the interpreter can run. */
export function instructionCode(
  cpu: Cpu,
  address: number,
  decoded: Decoded,
  checks: Checks,
): InstructionCode | undefined {
  const { size, next, meaning } = decoded;
  const effects = new WrittenEffects(cpu, address, decoded, checks);
  const arithmetic = {} as Record<Operator, (a: Term, b: Term) => Term>;
  for (const operator of Object.keys(ARITHMETIC) as Operator[])
    arithmetic[operator] = (a, b) => effects.compute(operator, a, b);
  perform(meaning, Object.assign(effects, arithmetic));

  const { isInOrder, path, registersUsed, statements, targets } = effects;
  if (!isInOrder || (path.hasEnded && !path.mayHaveJumped)) return undefined;
  const watched = checks.reads === "written" ? [...registersUsed] : [];
  const guards = watched.map((register) => leaveIf(`unwritten[${register}] !== 0`));
  const all = [...guards, ...statements, effects.completion(next)];
  const text: InstructionCode["text"] = (ownCode) =>
    all.map((each) => (typeof each === "string" ? each : each(ownCode))).join("\n");
  return { address, size, next, targets, alwaysJumps: path.hasEnded, registers: [...registersUsed], text };
}
