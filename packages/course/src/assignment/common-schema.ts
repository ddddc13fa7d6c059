import { type Static, type TProperties, type TSchema, Type } from "@sinclair/typebox";

export const ASSIGNMENT_VERSION = 1;

/** A mapping that takes these keys and no others, so that a misspelt one is caught. */
export function keys<Properties extends TProperties>(properties: Properties, description?: string) {
  return Type.Object(properties, { additionalProperties: false, description });
}

export function optional<Schema extends TSchema>(schema: Schema, description: string) {
  return Type.Optional({ ...schema, description } as Schema);
}

export function choice<const Value extends string>(...values: Value[]) {
  return Type.Union(values.map((value) => Type.Literal(value)));
}

export const Name = Type.String({ minLength: 1, maxLength: 200 });
export const FilePath = Type.String({ minLength: 1 });

const REQUIRES = optional(Type.Array(Name), "Earlier tests or groups that must pass first; otherwise this is skipped.");

/** What a test has under every grader. */
export const TEST_KEYS = {
  name: Type.String({ ...Name, description: "Unique. Students see it, also when the test is hidden." }),
  hidden: optional(Type.Boolean(), "Students see only its name and outcome. Default: as its group."),
  weight: optional(Type.Number({ minimum: 0, maximum: 1e6 }), "Its share of the group's points. Default: 1."),
  requires: REQUIRES,
};

/** What a group has under every grader, beside its tests. */
export const GROUP_KEYS = {
  name: Name,
  points: Type.Number({ minimum: 0, maximum: 1e6, description: "Shared among its tests by weight." }),
  hidden: optional(Type.Boolean(), "Whether its tests are hidden. Default: false."),
  scoring: optional(choice("each", "all"), "`all`: no points unless every test passes. Default: `each`."),
  requires: REQUIRES,
};

const LocalTime = Type.String({
  description:
    "A time in the deadline's zone, such as 2026-03-08 23:59 or March 8, 2026 5pm. A date alone means the end of that day.",
});
const Percent = Type.Number({ minimum: 0, maximum: 100 });
const count = (maximum: number) => Type.Optional(Type.Integer({ minimum: 1, maximum }));
const Period = Type.Object(
  { weeks: count(52), days: count(366), hours: count(366 * 24) },
  { additionalProperties: false, minProperties: 1 },
);

const LatePenalty = keys({
  percent: Percent,
  per: optional(choice("day", "hour"), "Charged for each one begun. Without it, the penalty is charged once."),
  maxPercent: Type.Optional(Percent),
  of: optional(
    choice("earned", "maximum"),
    "Whether it is a share of the score earned (the default) or of the maximum score.",
  ),
});

const DeadlineSchema = keys({
  due: LocalTime,
  zone: Type.String({ description: "The course's time zone, such as America/Denver." }),
  graceMinutes: optional(Type.Number({ minimum: 0 }), "Work this late still counts as on time."),
  latePenalty: Type.Optional(LatePenalty),
  extensions: optional(
    Type.Record(Type.String(), Type.Union([LocalTime, Period])),
    "A later due time, or extra time such as 2 days, by submission id, login, email or student number.",
  ),
  downloadZone: optional(
    Type.String(),
    "The zone of the times in a Blackboard or Brightspace download, which state none.",
  ),
});

export type DeadlineSpec = Static<typeof DeadlineSchema>;

/** What every assignment has, beside `grader` and `groups`. */
export const ASSIGNMENT_KEYS = {
  version: Type.Literal(ASSIGNMENT_VERSION, { description: "The version of this file's format." }),
  title: Name,
  machine: Type.String({ minLength: 1, description: "A machine's name, or the path of a module that defines one." }),
  options: optional(Type.Record(Type.String(), Type.Union([Type.String(), Type.Number()])), "The machine's options."),
  seed: optional(Type.Integer({ minimum: 0 }), "Seeds the random tests. Default: 1."),
  solution: optional(FilePath, "A right answer: a file or a folder."),
  hints: optional(
    choice("nothing", "input", "line", "kind", "edit"),
    "How much students are told about a mistake. Each shows all that those before it do. Default: `kind`.",
  ),
  deadline: optional(DeadlineSchema, "When work is due, and what late work costs."),
};
