import { bounded, counted, groupBy } from "@asmgrade/base";
import type { ClassResult, Diagnosis, Repair, SubmissionResult } from "@asmgrade/harness/result";
import { type Alike, commonMistakes, commonRepairs } from "../../common/class-mistakes.ts";
import { displayName } from "../../common/feedback.ts";
import { editRows } from "../../common/suspects.ts";
import { renderDetail, renderEdit, renderEvidence } from "../detail/detail.ts";
import { renderStudents } from "./students.ts";

const GROUPS_SHOWN = 30;
const EDITS_SHOWN = 5;

/** A search for the tag finds the group's students and no others, though its `id` may be shared or part of another. */
function tagsOf(groups: readonly Alike<object>[]): Map<Alike<object>, string> {
  const namesakes = [...groupBy(groups, ({ id }) => id).values()];
  return new Map(namesakes.flatMap((all) => all.map((one, at) => [one, `[${one.id}${at > 0 ? `:${at + 1}` : ""}]`])));
}

function mistakeExample({ cases, sentence }: Alike<{ diagnosis: Diagnosis }>) {
  const { student, diagnosis } = cases.find((one) => one.diagnosis.example) ?? cases[0];
  const shownBy = student.tests.find((test) => test.detail && diagnosis.explains.includes(test.name))?.detail;
  return {
    from: displayName(student),
    message: diagnosis.message === sentence ? undefined : diagnosis.message,
    evidence: renderEvidence(diagnosis),
    failure: !diagnosis.example && shownBy ? renderDetail(shownBy) : undefined,
  };
}

/** The commonest edits of one kind, each with the students whose repair it is. */
function repairExamples({ cases }: Alike<{ repair: Repair }>) {
  const textOf = ({ edits = [] }: Repair) => JSON.stringify(edits.map(({ before, after }) => [before, after]));
  const sameEdit = [...groupBy(cases, ({ repair }) => textOf(repair)).values()].sort((a, b) => b.length - a.length);
  const { shown, more } = bounded(sameEdit, EDITS_SHOWN);
  const edits = shown.map(([{ student, repair }, ...others]) => ({
    from: displayName(student),
    others: others.length > 0 ? counted(others.length, "other") : undefined,
    isPartial: repair.partial,
    edit: renderEdit(editRows(repair.edits)),
  }));
  return { edits, moreEdits: more > 0 ? counted(more, "other edit") : undefined };
}

/** The class by named mistake and by kind of repair, and the tags that each student's row must answer to. */
export function mistakeViews(results: ClassResult) {
  const [mistakes, repairs] = [commonMistakes(results), commonRepairs(results)];
  const tags = tagsOf([...mistakes, ...repairs]);
  function section<Finding extends object>(groups: Alike<Finding>[], example: (group: Alike<Finding>) => object) {
    const { shown, more } = bounded(groups, GROUPS_SHOWN);
    const views = shown.map((group) => ({
      id: group.id,
      tag: tags.get(group),
      sentence: group.sentence,
      count: counted(group.cases.length, "student"),
      students: renderStudents(group.cases.map(({ student }) => student)),
      ...example(group),
    }));
    return { shown: views, more };
  }
  const tagged = groupBy(
    [...tags].flatMap(([{ cases }, tag]) => cases.map(({ student }) => ({ student, tag }))),
    ({ student }) => student,
  );
  return {
    sections: [
      { anchor: "mistakes", title: "Commonest mistakes", ...section(mistakes, mistakeExample) },
      { anchor: "repairs", title: "Repairs, by kind", ...section(repairs, repairExamples) },
    ],
    tagsOf: (student: SubmissionResult) => tagged.get(student)?.map(({ tag }) => tag) ?? [],
  };
}
