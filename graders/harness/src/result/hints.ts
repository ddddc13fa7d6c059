// What each level of `hints` leaves of a result. Only `studentView` and its part for one test apply this.
import type { DiagnosticCode } from "@asmgrade/base";
import type { TestDetail } from "./detail.ts";
import type { Diagnosis, HintLevel, Repair, SourceView, SubmissionResult } from "./model.ts";

/** From the least to the most. */
export const HINT_LEVELS: readonly HintLevel[] = ["nothing", "input", "line", "kind", "edit"];

/** Whether an assignment's `hints` shows students what the level `wanted` does. */
export function hintsShow(hints: HintLevel | undefined, wanted: HintLevel): boolean {
  return HINT_LEVELS.indexOf(hints ?? "kind") >= HINT_LEVELS.indexOf(wanted);
}

/** Warnings that come from running the tests. Each names a mistake and its line, as a diagnosis does. */
const RUN_WARNINGS: readonly DiagnosticCode[] = ["unwritten-read", "suspicious-stop"];

export function detailAt(hints: HintLevel | undefined, detail: TestDetail): TestDetail | undefined {
  if (detail.sourceError || hintsShow(hints, "kind")) return detail;
  if (hintsShow(hints, "line")) return { ...detail, help: undefined };
  if (!hintsShow(hints, "input")) return undefined;
  const { summary, lines, trace } = detail;
  // A reason that speaks of lines stays back even when its grader gave nothing to say in its place.
  const reason = summary ?? (lines?.length ? "The program does not do what this test asks." : detail.reason);
  return {
    ...detail,
    reason,
    help: undefined,
    lines: undefined,
    trace: trace && { ...trace, culprit: undefined, ending: reason },
  };
}

function withoutEdits(diagnosis: Diagnosis, isWithheld: (repair: Repair) => boolean | undefined): Diagnosis {
  const repairs = diagnosis.repairs?.map((repair) => (isWithheld(repair) ? { ...repair, edits: undefined } : repair));
  return { ...diagnosis, repairs };
}

/** The evidence alone, under words that are the same for every mistake. */
function unnamed({ explains, example, file, lines, symptom }: Diagnosis, showsLines: boolean): Diagnosis[] {
  const place = showsLines && lines?.length ? { file, lines, symptom } : undefined;
  if (!place && !example) return [];
  // The mistake may be a line that is missing.
  const message =
    place && !symptom
      ? `Look for a mistake on or beside line ${place.lines[0]}.`
      : `Your program goes wrong${example ? " on the input below" : ""}.`;
  // What happens on the input may be told in terms of the mistake.
  return [{ id: "unnamed", message, explains, example: example && { ...example, outcome: undefined }, ...place }];
}

function diagnosesAt(hints: HintLevel | undefined, diagnoses: Diagnosis[]): Diagnosis[] {
  if (hintsShow(hints, "edit")) return diagnoses.map((each) => withoutEdits(each, ({ hiddenEdits }) => hiddenEdits));
  if (hintsShow(hints, "kind")) return diagnoses.map((each) => withoutEdits(each, () => true));
  if (!hintsShow(hints, "input")) return [];
  const all = diagnoses.flatMap((diagnosis) => unnamed(diagnosis, hintsShow(hints, "line")));
  // Without their names, two mistakes may read the same.
  return [...new Map(all.map((diagnosis) => [JSON.stringify(diagnosis), diagnosis])).values()];
}

function sourceAt(hints: HintLevel | undefined, source: SourceView): SourceView {
  if (hintsShow(hints, "kind")) return source;
  return {
    ...source,
    lines: hintsShow(hints, "line") ? source.lines : source.lines.map((line) => ({ ...line, unreached: undefined })),
    diagnostics: source.diagnostics.filter(({ code }) => !RUN_WARNINGS.includes(code)),
  };
}

export function withinHints(result: SubmissionResult): SubmissionResult {
  const { hints, tests, diagnoses, notices, sources } = result;
  return {
    ...result,
    tests: tests.map((test) =>
      test.status === "failed" && test.detail ? { ...test, detail: detailAt(hints, test.detail) } : test,
    ),
    diagnoses: diagnosesAt(hints, diagnoses),
    notices: notices.filter(({ code }) => code !== "no-repair" || hintsShow(hints, "line")),
    sources: sources?.map((source) => sourceAt(hints, source)),
  };
}
