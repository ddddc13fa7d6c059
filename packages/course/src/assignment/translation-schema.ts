import { type Static, Type } from "@sinclair/typebox";
import { FORMAT_KEYS } from "./assembler-schema.ts";
import { ASSIGNMENT_KEYS, FilePath, GROUP_KEYS, keys, Name, optional } from "./common-schema.ts";

const Group = keys({
  ...GROUP_KEYS,
  // A slip is charged only in the first file that has it, so every file must be worth something.
  points: Type.Number({ exclusiveMinimum: 0, maximum: 1e6, description: "Shared equally among its lines." }),
  file: Type.String({ ...Name, description: "The name that students are asked to give the file." }),
  ...FORMAT_KEYS,
});

export const TranslationSchema = keys({
  ...ASSIGNMENT_KEYS,
  grader: Type.Literal("translation"),
  source: Type.String({ ...FilePath, description: "The program that students assemble by hand." }),
  publicLines: optional(Type.Integer({ minimum: 1 }), "Source lines after this one are hidden. Default: none is."),
  showAnswers: optional(Type.Boolean(), "`grade` shows the right values of public lines. Default: true."),
  groups: Type.Array(Group, { minItems: 1, description: "One for each file, in the order of the work." }),
});

export type TranslationDefinition = Static<typeof TranslationSchema>;
