import { Ajv } from "ajv";
import { type Problem, schemaProblems } from "./schema-problems.ts";

let ajv: Ajv | undefined;

/** Empty when the data fits the JSON Schema. */
export function problemsIn(data: unknown, schema: object): Problem[] {
  // Our schemas are checked by the tests; checking them here would double the time to start.
  ajv ??= new Ajv({ allErrors: true, verbose: true, validateSchema: false, meta: false, code: { optimize: false } });
  const validate = ajv.compile(schema);
  return validate(data) ? [] : schemaProblems(validate.errors ?? []);
}
