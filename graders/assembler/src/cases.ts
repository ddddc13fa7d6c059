import { groupBy, quoted } from "@asmgrade/base";
import { type AssemblerDefinition, type Assignment, readTextIn } from "@asmgrade/course/assignment";
import type { KeyPath } from "@asmgrade/course/yaml";
import type { LazyTest, PlannedTest, Supplier } from "@asmgrade/native-grading";
import type { SourceFeature, TestSource } from "@asmgrade/native-grading/features";
import { type ExpectedOutput, type Reference, referenceFor } from "./comparison/index.ts";
import type { Contract } from "./contract.ts";

export interface ValidCase {
  kind: "valid";
  source: string;
  reference: Reference;
  /** One for each of the contract's outputs. */
  expected: ExpectedOutput[];
}

export interface InvalidCase {
  kind: "invalid";
  source: string;
  fault: { line?: number; description: string; place?: string };
  /** The same source without its fault. */
  mended?: string;
  /** Other sources that break the same rule. A test passes only if all are refused. */
  variants?: InvalidCase[];
}

export type Case = ValidCase | InvalidCase;

/** Each source of a test, as a case of its own. */
export function sourcesOf<Kind extends Case>(test: Kind): (Kind | InvalidCase)[] {
  return test.kind === "invalid" ? [{ ...test, variants: undefined }, ...(test.variants ?? [])] : [test];
}

type GroupDefinition = AssemblerDefinition["groups"][number];
type OwnSource = Omit<NonNullable<GroupDefinition["tests"]>[number], "name">;
/** Makes the error for a source on which our own assembler disagrees with its test. */
type Complain = (phrase: string) => Error;

/** A source of either kind, as our own assembler finds it. */
export function caseFor({ machine, outputs }: Contract, source: string): Case {
  const { reference, outputs: expected, objection } = referenceFor(machine, source, outputs);
  if (!objection) return { kind: "valid", source, reference, expected };
  return { kind: "invalid", source, fault: { line: objection.line, description: objection.message } };
}

function validCase(contract: Contract, source: string, complain: Complain): ValidCase {
  const found = caseFor(contract, source);
  if (found.kind === "valid") return found;
  const { line, description } = found.fault;
  throw complain(`is not valid: ${line ? `on line ${line}, ` : ""}${description}`);
}

function invalidCase(contract: Contract, source: string, complain: Complain): InvalidCase {
  const found = caseFor(contract, source);
  if (found.kind === "invalid") return found;
  throw complain("is valid, so no assembler should refuse it");
}

/** `twins` are known to be valid, and gain this source's. */
function generatedCase(contract: Contract, { name, text, fault }: TestSource, twins: Set<string>): Case {
  const complain = (what: string) => (phrase: string) =>
    new Error(`${what} “${name}” ${phrase}. The generator does not suit this machine with these options.`);
  if (!fault) return validCase(contract, text, complain("The generated source"));
  const { mended, ...described } = fault;
  if (!twins.has(mended)) twins.add(validCase(contract, mended, complain("The mended twin of")).source);
  return { ...invalidCase(contract, text, complain("The generated source")), fault: described, mended };
}

function asOneTest([first, ...others]: readonly [Case, ...Case[]]): Case {
  const variants = others.filter((other) => other.kind === "invalid");
  return first.kind === "invalid" && variants.length > 0 ? { ...first, variants } : first;
}

function ownCase(assignment: Assignment, contract: Contract, test: OwnSource, path: KeyPath): Case {
  const read = (key: "source" | "mended", file: string): [string, Complain] => {
    const text = readTextIn(assignment, [...path, key], file);
    const complain = (phrase: string) =>
      assignment.file.errorAt([...path, key], `names ${quoted(file)}, which ${phrase}`);
    return [text === "" || text.endsWith("\n") ? text : `${text}\n`, complain];
  };
  if (!test.refuse) {
    const stray = (["mended", "variants"] as const).find((key) => test[key]);
    if (stray) throw assignment.file.errorAt([...path, stray], "needs `refuse: true` beside it");
    return validCase(contract, ...read("source", test.source));
  }
  const mended = test.mended === undefined ? undefined : validCase(contract, ...read("mended", test.mended)).source;
  const variants = (test.variants ?? []).map((variant, index) =>
    ownCase(assignment, contract, { ...variant, refuse: true }, [...path, "variants", index]),
  );
  return asOneTest([{ ...invalidCase(contract, ...read("source", test.source)), mended }, ...variants]);
}

function lazyTests(contract: Contract, sources: readonly TestSource[]): LazyTest<Case>[] {
  const twins = new Set<string>();
  const checked = (source: TestSource) => generatedCase(contract, source, twins);
  return [...groupBy(sources, ({ name }) => name)].map(([name, [first, ...others]]) => ({
    name,
    weight: first.weight,
    load: () => asOneTest([checked(first), ...others.map(checked)]),
  }));
}

/** The features' generated sources and the instructor's own, each checked against our assembler. */
export function caseSupplier(
  assignment: Assignment,
  contract: Contract,
  features?: readonly SourceFeature[],
): Supplier<Case, GroupDefinition> {
  return {
    generators:
      features &&
      new Map(features.map(({ name, generate }) => [name, (random) => lazyTests(contract, generate(random))])),
    own: (test, _, path) => ownCase(assignment, contract, test, path),
    hasLayout: ({ kind }) => kind === "valid",
  };
}

/** The valid sources whose acceptance shows that a refusal with no twin was meant. */
export function validCasesFor(tests: readonly PlannedTest<Case>[], hidden: boolean): ValidCase[] {
  return tests.flatMap(({ content, hidden: isHidden }) =>
    content?.kind === "valid" && content.reference.assembly.image.length > 0 && (hidden || !isHidden) ? content : [],
  );
}

export function checkRefusalsCanBeEarned(
  { definition, file }: Assignment<AssemblerDefinition>,
  tests: readonly PlannedTest<Case>[],
): void {
  for (const { name, content, hidden } of tests) {
    if (content?.kind !== "invalid") continue;
    if (Object.keys(definition.refusal ?? {}).length === 0) {
      throw file.errorAt(["refusal"], `must say how a refusal shows, as the test “${name}” has an invalid source`);
    }
    if (content.mended === undefined && validCasesFor(tests, hidden).length === 0) {
      const kind = hidden ? "valid" : "valid public";
      throw file.errorAt(["groups"], `has no ${kind} source, so refusing everything would pass “${name}”; add one`);
    }
  }
}
