import { type Static, type TSchema, Type } from "@sinclair/typebox";
import { ASSIGNMENT_KEYS, choice, FilePath, GROUP_KEYS, keys, Name, optional, TEST_KEYS } from "./common-schema.ts";

const MAX_STEPS = 2_000_000_000;
const MAX_WORDS = 100_000;
const MAX_EARLIER_CALLS = 100;
/** No more are looked for in one source. */
export const MOST_TYPOS = 10;

const mapOf = <Schema extends TSchema>(schema: Schema) => Type.Record(Type.String(), schema);
const Steps = Type.Integer({ minimum: 1, maximum: MAX_STEPS });
const Count = Type.Integer({ minimum: 0, maximum: MAX_WORDS });
const Bounds = Type.Array(Type.Integer(), { minItems: 2, maxItems: 2, description: "The least and the greatest." });
const Label = Type.String({ minLength: 1, title: "a label", description: "A label's address, as `L2` or `TABLE+3`." });
const Value = Type.Union([Type.Integer(), Label]);

const Drawn = keys({ random: Bounds });
const GivenValue = Type.Union([Type.Integer(), Label, Drawn]);
const GivenWords = Type.Union([
  Type.Integer(),
  Label,
  keys({ random: Bounds, count: optional(Count, "How many words.") }),
  Type.Array(GivenValue),
]);
const Bytes = Type.Array(Type.Integer({ minimum: 0, maximum: 255 }));
const DrawnText = keys({
  random: Type.String({ minLength: 1, description: "The characters to draw from." }),
  length: Type.Array(Count, { minItems: 2, maxItems: 2 }),
});

const Setup = keys({
  registers: optional(mapOf(GivenValue), "By name."),
  memory: optional(mapOf(GivenWords), "Words, by label or address."),
  input: optional(Type.Union([Type.String(), Bytes, DrawnText]), "What the program reads."),
  frontEnd: optional(
    keys({ name: Name, values: Type.Array(GivenValue) }),
    "Hands integers over as the machine's front end does. For `array`: the length, then the elements.",
  ),
});

const Call = keys({
  label: optional(Name, "The subroutine."),
  arguments: optional(Type.Array(GivenValue), "One for each argument register."),
  after: optional(
    Type.Array(Type.Array(GivenValue), { maxItems: MAX_EARLIER_CALLS }),
    "The arguments of calls to make first, in the same run.",
  ),
  returnTo: optional(Type.Integer({ minimum: 0 }), "The return address, in place of the usual one."),
});

const OneOf = keys({ oneOf: Type.Array(Value, { minItems: 1 }) });
const FromSolution = keys({
  from: Type.Literal("solution"),
  as: optional(choice("number", "address"), "`address`: the same place, by label, in the student's layout."),
  count: optional(Count, "For memory: how many words."),
});
const ExpectedValue = Type.Union([Type.Integer(), Label, OneOf, FromSolution]);
const ExpectedWords = Type.Union([...ExpectedValue.anyOf, Type.Array(Type.Union([Type.Integer(), Label, OneOf]))]);
const ExpectedOutput = Type.Union([
  Type.String(),
  Bytes,
  keys({ oneOf: Type.Array(Type.String(), { minItems: 1 }) }),
  keys({ from: Type.Literal("solution") }),
]);

const Expectations = keys({
  stop: optional(choice("halt", "fault", "step-limit", "any"), "How the run ends. Default: `halt`."),
  stopBy: optional(
    Type.Array(choice("jump-to-itself", "return", "end", "instruction"), { minItems: 1 }),
    "The ways in which the program may halt. Default: any.",
  ),
  devices: optional(
    keys({ input: optional(Bytes, "Those it may read."), output: optional(Bytes, "Those it may write.") }),
    "The only devices that exist, by number. Using another is a fault.",
  ),
  registers: optional(mapOf(ExpectedValue), "By name."),
  memory: optional(mapOf(ExpectedWords), "Words, by label or address."),
  output: optional(ExpectedOutput, "All that the program writes."),
  result: optional(ExpectedValue, "What a called subroutine leaves in the result register."),
  unchanged: optional(
    Type.Array(Type.Union([Type.Integer(), Label, keys({ at: Value, count: Count })])),
    "Memory that must end as it began.",
  ),
  steps: optional(Steps, "The most steps that the run may take."),
  convention: optional(Type.Boolean(), "A called subroutine restores the saved registers and the stack pointer."),
  recursion: optional(Type.Integer({ minimum: 0 }), "How many calls of one subroutine must be active at once."),
  initialised: optional(Type.Boolean(), "It uses no register or memory that nothing wrote."),
  module: optional(Name, "A function of `module` that returns more expectations for each case."),
});

const CASE_KEYS = {
  set: optional(Setup, "The state before the run."),
  call: optional(Call, "Call a subroutine, in place of running from the start."),
  expect: optional(Expectations, "The state after it."),
};

export const CaseSchema = keys(CASE_KEYS);

const ListedCase = keys({
  ...CASE_KEYS,
  onlyIf: optional(Expectations, "The case counts only if the program meets these on the same inputs."),
});

const Mnemonics = Type.Array(Name, { minItems: 1 });

const Storage = keys({
  name: Name,
  words: Count,
  declared: optional(Type.Boolean(), "The source must declare or reserve every one of the words."),
});

const Check = keys({
  assembles: optional(Type.Literal(true), "It assembles and loads."),
  labels: optional(
    Type.Array(Type.Union([Name, Storage]), { minItems: 1 }),
    "Labels it must define; with `words`, room that no other of them shares.",
  ),
  allowed: optional(Mnemonics, "The only instructions that it may hold or run."),
  forbidden: optional(Mnemonics, "Instructions that it may not hold or run."),
  required: optional(Mnemonics, "Instructions that it must run in some public test."),
  needed: optional(Mnemonics, "Instructions without which it would fail a public case that it passes."),
  size: optional(Type.Integer({ minimum: 0 }), "The most words that it may assemble to."),
});

const Test = keys({
  ...TEST_KEYS,
  ...CASE_KEYS,
  check: optional(Check, "A rubric check, in place of a run."),
  cases: optional(Type.Array(ListedCase, { minItems: 1 }), "Several runs, which must all pass."),
  everyCase: optional(
    Type.Boolean(),
    "Holds `expect` against each case of the other tests that the program passes. A public test takes only public ones.",
  ),
  random: optional(
    keys({
      count: Type.Integer({ minimum: 1, maximum: 10_000 }),
      generate: optional(Name, "A function of `module` that makes each case, given `random` and the case's index."),
    }),
    "Seeded runs, which must all pass.",
  ),
});

const Mistake = keys({
  id: Name,
  message: Type.String({ minLength: 1, description: "One sentence that names the mistake." }),
  hint: optional(Type.String(), "A way forward that does not give away the solution."),
  sources: optional(Type.Array(FilePath, { minItems: 1 }), "Wrong solutions that make it."),
  match: optional(
    choice("values", "failures"),
    "`failures`: failing the same cases is enough, for a mistake whose wrong values depend on the layout.",
  ),
  fingerprints: optional(Type.Array(Type.String()), "Their behaviour, which a student export holds in their place."),
});

const Typos = keys({
  cost: Type.Union(
    [
      Type.Number({ minimum: 0, title: "a number of points from 0 up" }),
      Type.String({ pattern: "^\\d+(\\.\\d+)? ?%$", title: "a percentage such as `5%`" }),
    ],
    { description: "What each typo costs: points, or a percentage of all the points." },
  ),
  most: optional(Type.Integer({ minimum: 1, maximum: MOST_TYPOS }), "With more typos, none is mended. Default: 3."),
});

export const ProgramSchema = keys({
  ...ASSIGNMENT_KEYS,
  grader: Type.Literal("program"),
  source: optional(Name, "The file to grade when a submission holds several sources."),
  module: optional(FilePath, "A JavaScript module with the functions that tests name."),
  maxSteps: optional(Steps, "The step budget of each run. Default: 10 million."),
  fill: optional(choice("zero", "random"), "What unset registers and memory hold. Default: `zero`."),
  warnUnwritten: optional(Type.Boolean(), "Warn on lines that use a register or memory that nothing wrote."),
  typos: optional(Typos, "Grade a source as mended, at a cost, when each of its typos has only one mend."),
  convention: optional(
    Type.Partial(
      keys({ link: Name, arguments: Type.Array(Name), result: Name, stackPointer: Name, saved: Type.Array(Name) }),
    ),
    "Changes to the machine's calling convention.",
  ),
  defaults: optional(CaseSchema, "What every run has unless its test says otherwise."),
  groups: Type.Array(keys({ ...GROUP_KEYS, tests: Type.Array(Test, { minItems: 1 }) }), { minItems: 1 }),
  mistakes: optional(Type.Array(Mistake), "Known wrong solutions. A submission that behaves like one gets its hint."),
});

export type ProgramDefinition = Static<typeof ProgramSchema>;
export type ProgramTest = Static<typeof Test>;
export type CaseDefinition = Static<typeof CaseSchema>;
export type RubricCheck = Static<typeof Check>;
