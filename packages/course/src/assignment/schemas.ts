import type { Static } from "@sinclair/typebox";
import { AssemblerSchema } from "./assembler-schema.ts";
import { ProgramSchema } from "./program-schema.ts";
import { SimulatorSchema } from "./simulator-schema.ts";
import { TranslationSchema } from "./translation-schema.ts";

/** By the value of `grader`. */
export const SCHEMAS = {
  program: ProgramSchema,
  assembler: AssemblerSchema,
  translation: TranslationSchema,
  simulator: SimulatorSchema,
};

export type GraderName = keyof typeof SCHEMAS;
export type Definition = Static<(typeof SCHEMAS)[GraderName]>;

/** One JSON Schema for every kind of assignment, for editors. */
export function publishedSchema(): object {
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "An asmgrade assignment",
    type: "object",
    required: ["grader"],
    properties: { grader: { enum: Object.keys(SCHEMAS) } },
    allOf: Object.entries(SCHEMAS).map(([grader, schema]) => ({
      if: { required: ["grader"], properties: { grader: { const: grader } } },
      // biome-ignore lint/suspicious/noThenProperty: the keyword is JSON Schema's
      then: schema,
    })),
  };
}
