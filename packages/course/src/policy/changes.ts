import { compareText } from "../submissions/entry.ts";

interface Scored {
  id: string;
  score: number | null;
}

/** A score is undefined when the submission was not in that run, and null when grading it failed. */
export interface MarkChange {
  id: string;
  before: number | null | undefined;
  after: number | null | undefined;
}

/** Whose marks differ between two runs, sorted by id. */
export function changedMarks(before: readonly Scored[], after: readonly Scored[]): MarkChange[] {
  const byId = (marks: readonly Scored[]) => new Map(marks.map(({ id, score }) => [id, score]));
  const [earlier, later] = [byId(before), byId(after)];
  return [...new Set([...earlier.keys(), ...later.keys()])]
    .sort(compareText)
    .map((id) => ({ id, before: earlier.get(id), after: later.get(id) }))
    .filter((change) => change.before !== change.after);
}
