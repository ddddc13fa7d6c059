import { isDeepStrictEqual } from "node:util";
import { listed } from "@asmgrade/base";
import { type Static, Type } from "@sinclair/typebox";
import { keys, optional } from "../assignment/common-schema.ts";
import { YamlFile } from "../yaml/index.ts";

const OverrideSchema = keys({
  score: optional(Type.Number({ minimum: 0 }), "The final score. No late penalty is taken from it."),
  extraCredit: optional(Type.Boolean(), "Allows a score above the maximum."),
  comment: optional(Type.String(), "Shown to the student."),
  reason: Type.String({ minLength: 1, description: "For the record. The student does not see it." }),
});

const OverridesSchema = keys({ version: Type.Literal(1), overrides: Type.Record(Type.String(), OverrideSchema) });

export type Override = Static<typeof OverrideSchema>;

/** An override as one file gives it. */
export interface OverrideEntry extends Override {
  /** The key, as typed. */
  student: string;
  /** `file:line` */
  place: string;
  /** The score was typed with a `+`, as if it added to the mark. */
  hasPlusSign: boolean;
}

/** The instructor's own marks. Grading only ever reads the file, so they outlast a regrade. */
export function readOverrides(path: string, maxScore: number): OverrideEntry[] {
  const file = new YamlFile(path, ["overrides"]);
  // A marker's file may have no entries yet.
  if (isDeepStrictEqual(file.data, { version: 1, overrides: null })) return [];
  return Object.entries(file.checked(OverridesSchema).overrides).map(([student, override]) => {
    const { score, comment, extraCredit } = override;
    const key = ["overrides", student];
    if (score === undefined && comment === undefined) throw file.errorAt(key, "needs a score or a comment");
    if (score !== undefined && score > maxScore && !extraCredit) {
      throw file.errorAt([...key, "score"], `is above the maximum of ${maxScore}; if meant, add \`extraCredit: true\``);
    }
    const hasPlusSign = file.typedAt([...key, "score"])?.startsWith("+") ?? false;
    return { ...override, student, place: `${path}:${file.lineOf(key)}`, hasPlusSign };
  });
}

/** Why the instructor should look at a mark before releasing it. */
export interface ReviewFlag {
  message: string;
  /** The mark stays out of the gradebook. */
  holdsMark?: boolean;
}

interface Combined {
  override?: Override;
  flags: ReviewFlag[];
  /** For the class's report. */
  notices: string[];
}

function described({ student, place, score }: OverrideEntry): string {
  return `\`${student}\` at ${place} (${score === undefined ? "a comment" : `score ${score}`})`;
}

function plusSignFlag({ place, score }: OverrideEntry): ReviewFlag {
  return {
    message:
      `The override at ${place} says \`score: +${score}\`. A \`score\` replaces the mark and does not add to it, ` +
      `so the final mark is ${score}. Write the mark that you mean, without the \`+\`.`,
  };
}

/** What all the entries for one submission come to. It never chooses between two scores. */
export function combineOverrides(id: string, entries: readonly OverrideEntry[]): Combined {
  if (entries.length === 0) return { flags: [], notices: [] };
  const distinct = <T>(values: (T | undefined)[]) => [...new Set(values.filter((value) => value !== undefined))];
  const several = `\`${id}\` has ${entries.length} overrides: ${listed(entries.map(described), "and")}.`;
  const [score, rival] = distinct(entries.map((entry) => entry.score));
  if (rival !== undefined) {
    const message = `${several} Their scores differ, so none was applied and the mark is held back. Keep one.`;
    return { flags: [{ message, holdsMark: true }], notices: [message] };
  }
  const comments = distinct(entries.map(({ comment }) => comment));
  const reason = distinct(entries.map((entry) => entry.reason)).join("\n");
  return {
    override: { score, comment: comments.length > 0 ? comments.join("\n") : undefined, reason },
    flags: entries.filter(({ hasPlusSign }) => hasPlusSign).map(plusSignFlag),
    notices: entries.length > 1 ? [`${several} They do not conflict, so all were applied.`] : [],
  };
}
