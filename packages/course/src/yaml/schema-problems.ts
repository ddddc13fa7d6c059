import { didYouMean, listed, quoted } from "@asmgrade/base";
import type { TSchema } from "@sinclair/typebox";
import { Errors, type ValueError, ValueErrorType } from "@sinclair/typebox/errors";

export type KeyPath = readonly (string | number)[];

export interface Problem {
  path: KeyPath;
  message: string;
}

interface Schema {
  type?: string;
  const?: unknown;
  properties?: Record<string, Schema>;
  anyOf?: Schema[];
  items?: Schema;
  /** For a string with a pattern: what it must be, in words. */
  title?: string;
}

const MAX_PROBLEMS = 500;

const TYPE_NAMES: Readonly<Record<string, string>> = {
  object: "a mapping of keys to values",
  array: "a list",
  string: "text",
  integer: "a whole number",
  number: "a number",
  boolean: "true or false",
};

function allowedBy(schema: Schema): string[] {
  if (schema.anyOf) return schema.anyOf.flatMap(allowedBy);
  if (schema.const !== undefined) return [quoted(String(schema.const))];
  if (schema.properties) return [`a mapping with ${listed(Object.keys(schema.properties).map(quoted), "or")}`];
  return [schema.title ?? TYPE_NAMES[schema.type ?? ""] ?? "something else"];
}

function found(data: unknown): string {
  if (data === null || data === undefined) return "nothing";
  if (typeof data === "object") return Array.isArray(data) ? "a list" : "a mapping";
  return typeof data === "string" ? `the text ${quoted(data)}` : quoted(String(data));
}

function mustBe(schema: Schema, data: unknown): string {
  const choices = (schema.anyOf ?? [schema]).flatMap((branch) =>
    typeof branch.const === "string" ? branch.const : [],
  );
  const suggestion = typeof data === "string" ? didYouMean(data, choices) : undefined;
  const quoting =
    schema.type === "string" && typeof data !== "object" && typeof data !== "string" ? "put it in quotes" : undefined;
  const help = suggestion ?? quoting;
  return `must be ${listed([...new Set(allowedBy(schema))], "or")}, found ${found(data)}${help ? `; ${help}` : ""}`;
}

/** How well a branch of a union fits: 0 when the author cannot have meant it. */
function likeness(branch: Schema, data: unknown): number {
  if (branch.anyOf) return Math.max(...branch.anyOf.map((inner) => likeness(inner, data)));
  if (Array.isArray(data)) return Number(branch.type === "array");
  if (typeof data !== "object" || data === null || branch.type !== "object") return 0;
  return 1 + Object.keys(data).filter((key) => Object.hasOwn(branch.properties ?? {}, key)).length;
}

/** A failed union fails every branch. Gives the errors of the branch that was meant, or else the union's own. */
function* inMeantBranches(errors: Iterable<ValueError>): Generator<ValueError> {
  for (const error of errors) {
    const scores = (error.schema as Schema).anyOf?.map((branch) => likeness(branch, error.value)) ?? [];
    const meant = scores.some(Boolean) && error.errors[scores.indexOf(Math.max(...scores))];
    if (meant) yield* inMeantBranches(meant);
    else yield error;
  }
}

const atLeast = (count: number, things: string) =>
  count === 1 ? "must not be empty" : `must not have fewer than ${count} ${things}`;

function repeatedItems(items: unknown[]): string {
  const first = items.findLastIndex((item, index) => items.includes(item, index + 1));
  return `must not have duplicate items (items ## ${items.lastIndexOf(items[first])} and ${first} are identical)`;
}

function complaint({ type, schema, value }: ValueError, key = ""): string {
  switch (type) {
    case ValueErrorType.ObjectAdditionalProperties: {
      const keys = Object.keys(schema.properties);
      return `is not a known key; ${didYouMean(key, keys) ?? `the keys here are ${listed(keys, "and")}`}`;
    }
    case ValueErrorType.ObjectRequiredProperty:
      return "is missing; add it";
    case ValueErrorType.ObjectMinProperties:
      return atLeast(schema.minProperties, "keys");
    case ValueErrorType.StringMinLength:
      return atLeast(schema.minLength, "characters");
    case ValueErrorType.StringMaxLength:
      return `must not have more than ${schema.maxLength} characters`;
    case ValueErrorType.ArrayMinItems:
      return atLeast(schema.minItems, "items");
    case ValueErrorType.ArrayMaxItems:
      return `must not have more than ${schema.maxItems} items`;
    case ValueErrorType.ArrayUniqueItems:
      return repeatedItems(value as unknown[]);
    case ValueErrorType.IntegerMinimum:
    case ValueErrorType.NumberMinimum:
      return `must be >= ${schema.minimum}, found ${value}`;
    case ValueErrorType.NumberExclusiveMinimum:
      return `must be > ${schema.exclusiveMinimum}, found ${value}`;
    case ValueErrorType.IntegerMaximum:
    case ValueErrorType.NumberMaximum:
      return `must be <= ${schema.maximum}, found ${value}`;
    default:
      return mustBe(schema as Schema, value);
  }
}

/** In an author's terms, one for each key at fault. Empty when the data fits the schema. */
export function problemsIn(data: unknown, schema: TSchema): Problem[] {
  const problems = new Map<string, Problem>();
  for (const error of inMeantBranches(Errors(schema, data))) {
    if (problems.has(error.path)) continue;
    const path = error.path
      .split("/")
      .slice(1)
      .map((part) => part.replaceAll("~1", "/").replaceAll("~0", "~"));
    problems.set(error.path, { path, message: complaint(error, path.at(-1)) });
    if (problems.size === MAX_PROBLEMS) break;
  }
  return [...problems.values()];
}

/** `groups[2].tests[0].name` */
export function showPath(path: KeyPath): string {
  return path.map((key, index) => (/^\d+$/.test(String(key)) ? `[${key}]` : `${index > 0 ? "." : ""}${key}`)).join("");
}
