import { didYouMean, listed, quoted } from "@asmgrade/base";
import type { ErrorObject } from "ajv";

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

const MAX_ERRORS = 500;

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

/** A failed union fails every branch. Keeps the errors of the branch that was meant, or else the union's own. */
function withoutUnmeantBranches(errors: readonly ErrorObject[]): ErrorObject[] {
  const dropped = new Set<ErrorObject>();
  for (const union of errors.filter(({ keyword }) => keyword === "anyOf")) {
    const scores = (union.schema as Schema[]).map((branch) => likeness(branch, union.data));
    const best = Math.max(...scores);
    if (best > 0) dropped.add(union);
    const meant = `${union.schemaPath}/${best > 0 ? scores.indexOf(best) : "none"}/`;
    for (const error of errors) {
      const isInside =
        error.schemaPath.startsWith(`${union.schemaPath}/`) &&
        `${error.instancePath}/`.startsWith(`${union.instancePath}/`);
      if (isInside && !error.schemaPath.startsWith(meant)) dropped.add(error);
    }
  }
  return errors.filter((error) => !dropped.has(error));
}

function toProblem({ keyword, instancePath, params, parentSchema, data, message }: ErrorObject): Problem {
  const path = instancePath
    .split("/")
    .slice(1)
    .map((part) => part.replaceAll("~1", "/").replaceAll("~0", "~"));
  const schema = parentSchema as Schema;
  if (keyword === "additionalProperties") {
    const keys = Object.keys(schema.properties ?? {});
    const help = didYouMean(params.additionalProperty, keys) ?? `the keys here are ${listed(keys, "and")}`;
    return { path: [...path, params.additionalProperty], message: `is not a known key; ${help}` };
  }
  if (keyword === "required") return { path: [...path, params.missingProperty], message: "is missing; add it" };
  if (["type", "const", "anyOf", "pattern"].includes(keyword)) return { path, message: mustBe(schema, data) };
  if (keyword.startsWith("min") && keyword !== "minimum" && params.limit === 1)
    return { path, message: "must not be empty" };
  return { path, message: `${message?.replace("NOT", "not")}${typeof data === "number" ? `, found ${data}` : ""}` };
}

/** Ajv's errors (with `allErrors` and `verbose`) in an author's terms, one for each key at fault. */
export function schemaProblems(errors: readonly ErrorObject[]): Problem[] {
  const problems = withoutUnmeantBranches(errors.slice(0, MAX_ERRORS)).map(toProblem);
  return [...new Map(problems.map((problem) => [problem.path.join("\0"), problem])).values()];
}

/** `groups[2].tests[0].name` */
export function showPath(path: KeyPath): string {
  return path.map((key, index) => (/^\d+$/.test(String(key)) ? `[${key}]` : `${index > 0 ? "." : ""}${key}`)).join("");
}
