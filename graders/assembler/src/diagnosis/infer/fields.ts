import type { Field, InstructionForm, Placement } from "@asmgrade/assembler";
import { joinUnits, listed, quoted, unique } from "@asmgrade/base";
import { type Image, imageOf, segmentEnd, unitsByAddress } from "@asmgrade/formats";
import type { Machine } from "@asmgrade/machines";
import { readOutput } from "../../comparison/index.ts";
import { fieldIn, hasOperand, type Line, type Mistake, rewritingWords } from "../../mistakes/common/index.ts";
import type { Evidence, Theory } from "../evidence.ts";
import { type Candidate, candidatesOf, isSmall, type Observation } from "../observation.ts";
import { type Role, type Rule, rulesFor, VALUE } from "./field-rules.ts";

/** A word as the theory has it and as the student wrote it. */
interface Sample {
  right: number;
  wrong: number;
  line: Line;
  form: InstructionForm | undefined;
  fields: readonly Field[];
  /** An operand that is one of the machine's own words, such as a condition. */
  keyword: string | undefined;
}

/** Samples by the kind of statement that they come from. */
type Samples = Map<string, Sample[]>;

type Condition = [phrase: string, holds: (line: Line) => boolean];

const CONDITIONS: readonly Condition[] = [
  ["", () => true],
  [" with a label", (line) => hasOperand(line, "symbol")],
  [" with a number", (line) => !hasOperand(line, "symbol")],
  [" with a negative number", (line) => hasOperand(line, "number", /-/)],
  [" with a hex number", (line) => hasOperand(line, "number", /0x/i)],
  [" with a binary number", (line) => hasOperand(line, "number", /^0b/i)],
];

const WRONG_WORDS_STUDIED = 4;
const MOST_CANDIDATES = 10;
const KINDS_NAMED = 8;

/** As a sentence names it; undefined for what is not one word. */
function kindOf({ instructions, geometry }: Machine, { form, units }: Placement, line: Line): string | undefined {
  if (!form) return units.length === geometry.unitsPerWord && !hasOperand(line, "string") ? "data word" : undefined;
  if (line.head.toLowerCase() !== form.mnemonic.toLowerCase() && line.head.startsWith(".")) {
    return `${quoted(form.mnemonic)} of ${quoted(line.head)}`;
  }
  const isAlone = instructions.filter(({ mnemonic, unnamed }) => mnemonic === form.mnemonic && !unnamed).length === 1;
  return quoted(isAlone ? form.mnemonic : form.syntax);
}

function fieldsOf({ geometry }: Machine, { form, units }: Placement): readonly Field[] {
  return form?.fields ?? [{ name: VALUE, shift: 0, bits: units.length * geometry.unitBits }];
}

const outline = (image: Image) => image.map((segment) => [segment.at, segmentEnd(segment)]).join();

/** Only where the student filled the same addresses as the theory does, so that words can be paired by address. */
function addSamples(samples: Samples, evidence: Evidence, theory: Theory, { source, behaviour }: Observation): void {
  const { machine, outputs } = evidence.task;
  const { assembly, lineAt } = evidence.assemble(source, theory);
  const images = outputs.map((output, index) =>
    imageOf(readOutput(machine, output, behaviour.outputs[index] ?? new Uint8Array()).object),
  );
  const theirs = unitsByAddress(images.find((image) => outline(image) === outline(assembly.image)) ?? []);
  const isKeyword = (text: string) => /^[a-z]{2,}$/i.test(text) && !assembly.symbols.has(text);
  for (const placement of theirs.size > 0 ? assembly.placements : []) {
    const { at, units, form, span } = placement;
    const line = lineAt(span.line);
    const kind = kindOf(machine, placement, line);
    if (kind === undefined) continue;
    const written = units.map((_, offset) => theirs.get(at + offset) ?? 0);
    const [right = 0, wrong = 0] = [units, written].map((word) => joinUnits(word, machine.geometry));
    const alike = samples.get(kind) ?? [];
    const keyword = line.terms.find((term) => term.kind !== "register" && isKeyword(term.text))?.text;
    alike.push({ right, wrong, line, form, fields: fieldsOf(machine, placement), keyword });
    samples.set(kind, alike);
  }
}

function roleOf(field: Field, { form, right, keyword }: Sample, alike: readonly Sample[]): Role {
  const operand = form?.operands.find(({ field: name }) => name === field.name);
  if (!form || operand?.kind === "target") return "number";
  if (keyword && operand && operand.kind !== "register" && field.bits <= 5) return "code";
  if (operand) return operand.kind === "number" && field.bits > 5 ? "number" : "name";
  return alike.every((other) => fieldIn(other.right, field) === fieldIn(right, field)) ? "code" : "name";
}

function candidateRules(samples: Samples): Rule[] {
  const rules = [...samples.values()].flatMap((alike) =>
    alike
      .filter(({ right, wrong }) => right !== wrong)
      .slice(0, WRONG_WORDS_STUDIED)
      .flatMap((sample) => {
        const { fields, right, wrong } = sample;
        const differing = fields.filter((field) => fieldIn(right, field) !== fieldIn(wrong, field));
        return differing.flatMap((field) => rulesFor(field, roleOf(field, sample, alike), fields, right, wrong));
      }),
  );
  return [...new Map(rules.map((rule) => [rule.phrase, rule])).values()];
}

/** The samples that a rule changes, if it is right about its field and all that it changes in every one. */
function changedBy(rule: Rule, samples: readonly Sample[]): Sample[] {
  const changed: Sample[] = [];
  for (const sample of samples) {
    const { right, wrong, fields } = sample;
    const word = rule.apply(right, fields);
    if (word === undefined) return [];
    const isTouched = (field: Field) => field.name === rule.field || fieldIn(word, field) !== fieldIn(right, field);
    const isRightAbout = (field: Field) => fieldIn(word, field) === fieldIn(wrong, field);
    // A rule about one value makes no claim about the others.
    if (word === right && rule.needs.values === 1) continue;
    if (!fields.filter(isTouched).every(isRightAbout)) return [];
    if (word !== right) changed.push(sample);
  }
  return changed;
}

function hasEnoughEvidence({ needs, field: name }: Rule, changed: readonly Sample[]): boolean {
  const values = changed.flatMap(({ right, fields }) =>
    fields.filter((field) => field.name === name).map((field) => fieldIn(right, field)),
  );
  return changed.length >= needs.words && new Set(values).size >= needs.values;
}

function mistakeOf(machine: Machine, rule: Rule, kinds: string[], [condition, holds]: Condition): Mistake {
  const named = kinds.length > KINDS_NAMED ? [...kinds.slice(0, KINDS_NAMED - 1), "others like them"] : kinds;
  const variation = rewritingWords(({ word, placement, line }) => {
    const isAffected = holds(line) && kinds.includes(kindOf(machine, placement, line) ?? "");
    return isAffected ? rule.apply(word, fieldsOf(machine, placement)) : undefined;
  });
  return {
    id: rule.id,
    message: `In every ${listed(named, "and")}${condition}, ${rule.phrase}.`,
    hint: "Encode one such line by hand from the assignment's tables, and compare each step with your code.",
    shows: "output",
    variations: [variation],
  };
}

/** A word can be looked up wrongly while the same value, as a number, is right. */
function keywordConditions(samples: Samples): Condition[] {
  const suspected = [...samples.values()]
    .flat()
    .flatMap(({ right, wrong, keyword }) => (right !== wrong && keyword) || []);
  return unique(suspected).map((keyword) => [
    ` with ${quoted(keyword)}`,
    ({ terms }) => terms.some(({ text }) => text === keyword),
  ]);
}

/** Rules such as "in every `sltu`, the field `fn` is 42 where it should be 43". */
export function fieldCandidates(evidence: Evidence, theory: Theory, runs: readonly Observation[]): Candidate[] {
  const samples: Samples = new Map();
  for (const run of runs.filter(isSmall)) addSamples(samples, evidence, theory, run);
  const rules = candidateRules(samples);
  const found = [...keywordConditions(samples), ...CONDITIONS].flatMap((condition) => {
    const chosen = [...samples].map(([kind, alike]) => ({
      kind,
      alike: alike.filter(({ line }) => condition[1](line)),
    }));
    return rules.flatMap((rule) => {
      const fitting = chosen
        .map(({ kind, alike }) => ({ kind, changed: changedBy(rule, alike) }))
        .filter(({ changed }) => changed.length > 0);
      const changed = fitting.flatMap((fit) => fit.changed);
      const kinds = fitting.map(({ kind }) => kind).sort();
      return hasEnoughEvidence(rule, changed) ? { rule, kinds, condition, count: changed.length } : [];
    });
  });
  return found
    .sort((a, b) => b.count - a.count)
    .slice(0, MOST_CANDIDATES)
    .flatMap(({ rule, kinds, condition }) =>
      candidatesOf(mistakeOf(evidence.task.machine, rule, kinds, condition), "description").map((candidate) => ({
        ...candidate,
        key: candidate.key + kinds.join(),
      })),
    );
}
