import { type TProperties, type TSchema, Type } from "@sinclair/typebox";
import { DeadlineSchema } from "../policy/deadline-schema.ts";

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

/** What every assignment has, beside `grader` and `groups`. */
export const ASSIGNMENT_KEYS = {
  version: Type.Literal(ASSIGNMENT_VERSION, { description: "The version of this file's format." }),
  title: Name,
  machine: Type.String({ minLength: 1, description: "A machine's name, or the path of a module that defines one." }),
  options: optional(Type.Record(Type.String(), Type.Union([Type.String(), Type.Number()])), "The machine's options."),
  seed: optional(Type.Integer({ minimum: 0 }), "Seeds the random tests. Default: 1."),
  solution: optional(FilePath, "A right answer: a file or a folder."),
  deadline: optional(DeadlineSchema, "When work is due, and what late work costs."),
};
