import type { InstructionForm } from "@asmgrade/assembler";
import type { Random } from "@asmgrade/harness/random";
import { type Limits, shuffledCycle, valuesIn } from "@asmgrade/native-grading/features";
import {
  asWord,
  FLAG_STATES,
  type FlagState,
  type Forms,
  type Language,
  RunPath,
  register,
  setAddress,
} from "./parts.ts";

const REACH = { min: -128, max: 127 };

/** The statements by which a form at the end of them goes to the address that `target` gives for its own. */
type Transfer = (form: InstructionForm, here: number, target: (own: number) => number) => string[];

const byBranch =
  (bias: number): Transfer =>
  (form, here, target) => [asWord(form, { disp: target(here) - here - bias })];

const byJump: Transfer = (form, here, target) => [...setAddress(3, target(here + 2)), asWord(form, { rt: 3 })];

/** A transfer that is taken skips a word. One that is not is aimed past that word or at itself, in turn. */
function everyCondition(random: Random, name: string, forms: Forms, transfer: Transfer) {
  // It runs on into the upper half of memory.
  const path = new RunPath(0x8000 - random.integer(100, 300));
  for (const [index, { setUp, holds }] of FLAG_STATES.entries()) {
    path.add(...setUp);
    for (const form of forms) {
      const isAtItself = !holds(form) && index % 3 === 0;
      path.add(...transfer(form, path.here, (own) => (isAtItself ? own : own + 2)));
      if (!isAtItself) path.add(`movi ${index}, r4`);
    }
  }
  return path.program(name);
}

/** The first two go round the end of memory, one each way. */
function everyDistance(random: Random, branches: Forms, bias: number) {
  const form = shuffledCycle(random, branches.filter((FLAG_STATES[0] as FlagState).holds));
  const path = new RunPath(0xffc0);
  const lands = (distance: number) => bias + distance !== 0 && path.isFree(path.here + bias + distance);
  const hop = (distance: number) => {
    const target = path.here + bias + distance;
    path.add(asWord(form(), { disp: distance })).goTo(target);
  };
  const forwards = valuesIn({ min: 1, max: REACH.max }).reverse();
  const others = random.shuffle(valuesIn(REACH).filter((distance) => bias + distance !== 0));
  for (const distance of [REACH.max - 2 * bias, REACH.min, ...others]) {
    while (!lands(distance)) hop(forwards.find(lands) ?? REACH.max);
    hop(distance);
  }
  return path.program("Branches by every distance");
}

function everyTarget(random: Random, registers: Limits) {
  const path = new RunPath(random.integer(0x2000, 0x3000));
  const pages = random.shuffle(valuesIn({ min: 0x40, max: 0x7e }));
  const fresh = () => 0x100 * ((pages.pop() ?? 0) + random.pick([0, 0x80])) + random.integer(0, 0x1f);
  const go = (mnemonic: string, through: number, target: number) =>
    path.add(...setAddress(through, target), `${mnemonic} ${register(through)}`).goTo(target);
  for (const { setUp } of FLAG_STATES) {
    path.add(...setUp);
    go("jal r2,", 1, path.here + 4);
  }
  for (const own of valuesIn(registers)) {
    go("juc", own, fresh());
    go(`jal ${register((own + 5) % (registers.max + 1))},`, own, fresh());
    go(`jal ${register(own)},`, own, fresh());
  }
  // To the next word, and then to the edges of memory. The last word holds the jump to the first.
  for (const mnemonic of ["juc", "jal r2,"]) go(mnemonic, 1, path.here + 3);
  go("jal r2,", 1, 0x8000);
  path.add(...setAddress(3, 0));
  go("juc", 1, 0xffff);
  path.add("juc r3").goTo(0).add("movi 1, r1");
  return path.program("Jumps and calls through every register");
}

/** Conditions that a simulator is likely to work out in the same way, each with an address at which to stop. */
const KINDS = [
  ["that is always taken", ["uc"], 0xffff],
  ["on a flag that is set", ["eq", "cs", "hi", "gt", "fs"], 0x8000],
  ["on a flag that is clear", ["ne", "cc", "ls", "le", "fc"], 0],
  ["on two flags that are clear", ["lo", "lt"], 0x7fff],
  ["on either of two flags", ["hs", "ge"], 0x100],
] as const;

function stops(random: Random, what: string, forms: Forms, transfer: Transfer) {
  return KINDS.map(([kind, conditions, at]) => {
    const form = random.pick(forms.filter(({ mnemonic }) => conditions.some((name) => name === mnemonic.slice(1))));
    const { setUp } = random.pick(FLAG_STATES.filter(({ holds }) => holds(form)));
    const statements = [...setUp, ...transfer(form, at, () => at)];
    const path = new RunPath((at + 1 - statements.length) & 0xffff);
    return path.add(...statements).program(`A ${what} to itself ${kind} stops the run`);
  });
}

const conditional = (table: Forms, group: string) =>
  table.filter((form) => form.group === group && form.fixed.cond !== undefined);

export function allBranches(random: Random, { table, bias }: Language) {
  const branches = conditional(table, "branches");
  return [
    everyCondition(random, "Branches on every condition, in every state", branches, byBranch(bias)),
    everyDistance(random, branches, bias),
  ];
}

export function allJumps(random: Random, { table, registers }: Language) {
  return [
    everyCondition(random, "Jumps on every condition, in every state", conditional(table, "jumps"), byJump),
    everyTarget(random, registers),
  ];
}

export function allStops(random: Random, { table, bias }: Language) {
  return [
    ...stops(random, "branch", conditional(table, "branches"), byBranch(bias)),
    ...stops(random, "jump", conditional(table, "jumps"), byJump),
  ];
}
