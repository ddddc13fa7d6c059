// A class grouped by what went wrong. A group's sentence is true of every student in it.
import { groupBy } from "@asmgrade/base";
import type { ClassResult, Diagnosis, Repair, SubmissionResult } from "@asmgrade/harness/result";
import { isRepairAlone } from "./suspects.ts";

interface Case {
  student: SubmissionResult;
  id: string;
  sentence: string;
}

export interface Alike<Finding> {
  id: string;
  sentence: string;
  /** One for each student. */
  cases: [Case & Finding, ...(Case & Finding)[]];
}

/** Commonest first. */
function alike<Finding>(all: readonly (Case & Finding)[]): Alike<Finding>[] {
  return [...groupBy(all, ({ id, sentence }) => `${id} ${sentence}`).values()]
    .map(([first, ...rest]): Alike<Finding> => {
      const others = [...groupBy(rest, ({ student }) => student).values()].map(([one]) => one);
      const cases = others.filter(({ student }) => student !== first.student);
      return { id: first.id, sentence: first.sentence, cases: [first, ...cases] };
    })
    .sort((a, b) => b.cases.length - a.cases.length);
}

/** The mistakes that have a name. One `id` may have several messages, and each is true only of those who got it. */
export function commonMistakes({ submissions }: ClassResult): Alike<{ diagnosis: Diagnosis }>[] {
  return alike<{ diagnosis: Diagnosis }>(
    submissions.flatMap((student) =>
      student.diagnoses
        .filter((diagnosis) => !isRepairAlone(diagnosis))
        .map((diagnosis) => ({
          student,
          diagnosis,
          id: diagnosis.id,
          sentence: diagnosis.summary ?? diagnosis.message,
        })),
    ),
  );
}

/** By the kind of each diagnosis's likeliest repair, whether or not the mistake has a name. */
export function commonRepairs({ submissions }: ClassResult): Alike<{ repair: Repair }>[] {
  return alike<{ repair: Repair }>(
    submissions.flatMap((student) =>
      student.diagnoses
        .flatMap(({ repairs = [] }) => repairs.slice(0, 1))
        .map((repair) => ({ student, repair, id: `repair-${repair.kind}`, sentence: repair.summary })),
    ),
  );
}
