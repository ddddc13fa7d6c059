import { assemble } from "@asmgrade/assembler";
import { didYouMean, fitsEitherWay, listed, parsePlace, quoted } from "@asmgrade/base";
import type { CaseDefinition, ProgramDefinition, ProgramTest, RubricCheck } from "@asmgrade/course/assignment";
import type { KeyPath, Problem } from "@asmgrade/course/yaml";
import { wordBits } from "@asmgrade/formats";
import { type CallingConvention, type Machine, restrictionProblems } from "@asmgrade/machines";
import { findRegister } from "@asmgrade/simulator";
import { cpuOf } from "../core/program.ts";

/** Whether the machine's assembler knows a name that its table lacks: a pseudo-instruction, an alias or a directive. */
function canBeWritten({ dialect }: Machine, name: string): boolean {
  const text = ` ${name}`;
  const refusals = ["unknown-instruction", "unknown-directive", "unsupported", "unexpected-token"];
  const isHead = dialect.parse({ number: 1, text }).head?.text === name;
  return isHead && !assemble(text, dialect).diagnostics.some(({ code }) => refusals.includes(code));
}

/** Finds what a schema cannot: names and values that this machine does not have. */
export class MachineProblems {
  private readonly problems: Problem[] = [];

  constructor(
    private readonly machine: Machine,
    private readonly convention: CallingConvention | undefined,
  ) {}

  ofDefinition({ convention = {}, defaults, groups }: ProgramDefinition): Problem[] {
    for (const [key, names] of Object.entries(convention)) {
      for (const name of [names].flat()) this.register(["convention", key], name);
    }
    this.inCase(["defaults"], defaults ?? {});
    for (const [groupIndex, { tests }] of groups.entries()) {
      for (const [index, test] of tests.entries()) this.inTest(["groups", groupIndex, "tests", index], test);
    }
    return this.problems;
  }

  ofCase(testCase: CaseDefinition): Problem[] {
    this.inCase([], testCase);
    return this.problems;
  }

  private inTest(path: KeyPath, test: ProgramTest): void {
    const { set, call, expect, cases, random, check, everyCase } = test;
    this.inCase(path, test);
    for (const [index, listedCase] of (cases ?? []).entries()) {
      this.inCase([...path, "cases", index], listedCase);
      this.inExpectations([...path, "cases", index, "onlyIf"], listedCase.onlyIf);
    }
    if (everyCase && (set || call || cases || random || check || !expect)) {
      this.add([...path, "everyCase"], "takes its inputs from the other tests, so give this test only `expect`");
    }
    if (cases && random) this.add([...path, "random"], "cannot stand beside `cases`; make two tests");
    if (check) this.inCheck([...path, "check"], check);
    if (check && (set || call || expect || cases || random)) {
      const message = "cannot stand beside a run (`set`, `call`, `expect`, `cases` or `random`); make two tests";
      this.add([...path, "check"], message);
    }
  }

  private inCase(path: KeyPath, { set, call, expect }: CaseDefinition): void {
    this.inState([...path, "set"], set);
    this.inExpectations([...path, "expect"], expect);
    this.values([...path, "call", "returnTo"], call?.returnTo, this.bits);
    this.inArguments([...path, "call", "arguments"], call?.arguments);
    for (const [index, values] of (call?.after ?? []).entries())
      this.inArguments([...path, "call", "after", index], values);
    const frontEnds = Object.keys(this.machine.frontEnds ?? {});
    if (set?.frontEnd && !frontEnds.includes(set.frontEnd.name)) {
      this.add(
        [...path, "set", "frontEnd", "name"],
        `is not a front end of ${this.machine.name}, which has ${listed(frontEnds, "and") || "none"}`,
      );
    }
    if (!this.convention && (call || expect?.result !== undefined || expect?.convention || expect?.recursion)) {
      this.add(
        path,
        `needs a calling convention, which ${this.machine.name} lacks; give \`convention\` a \`link\` and a \`result\``,
      );
    }
  }

  private add(path: KeyPath, message: string): void {
    this.problems.push({ path, message });
  }

  private get bits(): number {
    return wordBits(this.machine.geometry);
  }

  private inState(path: KeyPath, state: CaseDefinition["set" | "expect"]): void {
    for (const [name, value] of Object.entries(state?.registers ?? {})) {
      const at = [...path, "registers", name];
      this.values(at, value, this.register(at, name) ?? this.bits);
    }
    for (const [place, words] of Object.entries(state?.memory ?? {})) {
      const at = [...path, "memory", place];
      this.address(at, place, Array.isArray(words) ? words.length : 1);
      this.values(at, words, this.bits);
    }
  }

  private inExpectations(path: KeyPath, expect: CaseDefinition["expect"]): void {
    this.inState(path, expect);
    this.values([...path, "result"], expect?.result, this.bits);
    const problems = restrictionProblems(this.machine, expect ?? {});
    for (const { key, message } of problems) this.add([...path, key], message);
  }

  private inArguments(path: KeyPath, values: readonly unknown[] = []): void {
    this.values(path, values, this.bits);
    const registers = this.convention?.arguments;
    if (registers && !this.convention?.stackArguments && values.length > registers.length)
      this.add(path, `has more values than there are argument registers (${registers.join(", ")})`);
  }

  private inCheck(path: KeyPath, check: RubricCheck): void {
    if (Object.keys(check).length === 0) this.add(path, "checks nothing; give it a key such as `labels`");
    const mnemonics = new Set(this.machine.instructions.map(({ mnemonic }) => mnemonic.toLowerCase()));
    for (const key of ["allowed", "forbidden", "required", "needed"] as const) {
      for (const [index, name] of (check[key] ?? []).entries()) {
        if (mnemonics.has(name.toLowerCase()) || canBeWritten(this.machine, name)) continue;
        const help = didYouMean(name, mnemonics) ?? "see the machine's page";
        this.add(
          [...path, key, index],
          `names ${quoted(name)}, which is no instruction of ${this.machine.name}; ${help}`,
        );
      }
    }
  }

  /** The register's width. */
  private register(path: KeyPath, name: string): number | undefined {
    const specs = this.machine.architecture.registers;
    const spec = specs[findRegister(specs, name) ?? -1];
    const names = specs.map((other) => other.name);
    if (!spec)
      this.add(path, `names ${quoted(name)}, which is no register of ${this.machine.name}; it has ${names.join(" ")}`);
    return spec?.bits;
  }

  private address(path: KeyPath, place: string, words: number): void {
    const { label, offset } = parsePlace(place);
    const { memory } = cpuOf(this.machine);
    if (label !== undefined || memory.contains(offset, words * memory.geometry.unitsPerWord)) return;
    const ranges = memory.ranges.map(({ start, size }) => `${start} to ${start + size - 1}`);
    this.add(path, `lies outside memory, ${ranges.join(", ")}`);
  }

  private values(path: KeyPath, value: unknown, bits: number): void {
    if (typeof value === "number" || typeof value === "string") {
      const { label, offset } = parsePlace(value);
      if (label === undefined && !fitsEitherWay(offset, bits))
        this.add(path, `is ${value}, which does not fit in ${bits} bits`);
    } else if (Array.isArray(value)) {
      for (const [index, item] of value.entries()) this.values([...path, index], item, bits);
    } else if (typeof value === "object" && value !== null) {
      for (const key of ["oneOf", "random"]) this.values([...path, key], Reflect.get(value, key), bits);
    }
  }
}
