import { type Static, Type } from "@sinclair/typebox";
import { YamlFile } from "../yaml/index.ts";

const OverrideSchema = Type.Object(
  {
    score: Type.Optional(
      Type.Number({ minimum: 0, description: "The final score. No late penalty is taken from it." }),
    ),
    extraCredit: Type.Optional(Type.Boolean({ description: "Allows a score above the maximum." })),
    comment: Type.Optional(Type.String({ description: "Shown to the student." })),
    reason: Type.String({ minLength: 1, description: "For the record. The student does not see it." }),
  },
  { additionalProperties: false },
);

const OverridesSchema = Type.Object(
  { version: Type.Literal(1), overrides: Type.Record(Type.String(), OverrideSchema) },
  { additionalProperties: false },
);

export type Override = Static<typeof OverrideSchema>;

/** The instructor's own marks, keyed as typed. Grading only ever reads the file, so they outlast a regrade. */
export function readOverrides(path: string, maxScore: number): Map<string, Override> {
  const file = new YamlFile(path);
  const entries = Object.entries(file.checked(OverridesSchema).overrides);
  for (const [student, { score, comment, extraCredit }] of entries) {
    const key = ["overrides", student];
    if (score === undefined && comment === undefined) throw file.errorAt(key, "needs a score or a comment");
    if (score !== undefined && score > maxScore && !extraCredit) {
      throw file.errorAt([...key, "score"], `is above the maximum of ${maxScore}; if meant, add \`extraCredit: true\``);
    }
  }
  return new Map(entries);
}
