// The places that a diagnosis points to, as the terminal, the pages, annotations and the playground all show them.
import type { Diagnosis, LineEdit, Repair, TestDetail } from "@asmgrade/harness/result";

const SUSPECTS_SHOWN = 3;

/** How much says that a line is at fault. Of a `seen` one, nothing does: the failure only shows there. */
export type Suspicion = "likeliest" | "possible" | "seen";

const HEADINGS = { likeliest: "Where", possible: "Or", seen: "Seen at" };

/** One row of a repair's before and after. */
export interface EditRow {
  side: "before" | "after";
  sign: "-" | "+";
  line: number;
  /** "14", or "above 14" for a new line. */
  at: string;
  /** With its indentation, which on some machines tells a label from an instruction. */
  text: string;
}

export interface Suspect {
  suspicion: Suspicion;
  heading: string;
  /** The main one first. */
  lines: number[];
  /** What a repair here would be, unless the diagnosis's own message says it. */
  message?: string;
  /** Empty unless the reader may see the edit. */
  edit: EditRow[];
  /** Those of `lines` that `edit` does not show. */
  quoted: number[];
}

export function editRows(edits: readonly LineEdit[] = []): EditRow[] {
  return edits.flatMap(({ line, before, after }) => {
    const at = before === undefined ? `above ${line}` : `${line}`;
    const row = (side: EditRow["side"], sign: EditRow["sign"], text?: string) =>
      text === undefined ? [] : { side, sign, line, at, text };
    return [row("before", "-", before), row("after", "+", after)].flat();
  });
}

/** Its message is only that of its first repair. */
export function isRepairAlone({ message, repairs }: Diagnosis): boolean {
  return message === repairs?.[0]?.message;
}

/** The likeliest first. A repair, which a run has borne out, ranks above any line but the diagnosis's first. */
export function suspectsOf({ message, lines = [], repairs = [], symptom }: Diagnosis): Suspect[] {
  const suspect = (suspicion: Suspicion, at: number[], repair?: Repair): Suspect => ({
    suspicion,
    heading: HEADINGS[suspicion],
    lines: at,
    message: repair?.message === message ? undefined : repair?.message,
    edit: editRows(repair?.edits),
    quoted: at.filter((line) => !repair?.edits?.some((edit) => edit.line === line && edit.before !== undefined)),
  });
  const [first, ...others] = lines;
  if (first === undefined && repairs.length === 0) return [];
  const atFirst = symptom ? undefined : repairs.find((repair) => first === undefined || repair.lines.includes(first));
  const leading = symptom ? suspect("seen", lines) : suspect("likeliest", atFirst?.lines ?? lines.slice(0, 1), atFirst);
  const elsewhere = repairs.filter((repair) => repair !== atFirst).map((one) => suspect("possible", one.lines, one));
  // The first repair is no alternative to a cause, but the way to remove it.
  if (!atFirst && elsewhere[0]) elsewhere[0].heading = "To mend it";
  const bare = symptom ? [] : others.filter((line) => !repairs.some((repair) => repair.lines.includes(line)));
  return [leading, ...elsewhere, ...bare.map((line) => suspect("possible", [line]))].slice(0, SUSPECTS_SHOWN);
}

/** Each line that these diagnoses point to, with the most that any says against it. */
export function suspicions(diagnoses: readonly Diagnosis[]): Map<number, Suspicion> {
  const suspects = diagnoses.flatMap(suspectsOf);
  const leastFirst = (["seen", "possible", "likeliest"] as const).flatMap((level) =>
    suspects.filter(({ suspicion }) => suspicion === level),
  );
  return new Map(leastFirst.flatMap(({ lines, suspicion }) => lines.map((line) => [line, suspicion])));
}

/** A failing test's lines are at fault only when the error is in the source itself. */
export function headingOf({ sourceError }: TestDetail): string {
  return HEADINGS[sourceError ? "likeliest" : "seen"];
}
