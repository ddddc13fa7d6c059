import { counted } from "@asmgrade/base";
import type { Diagnosis, SourceView, StudentResult } from "@asmgrade/harness/result";
import { hiddenOnlyAdvice, publicFailures } from "../../common/feedback.ts";
import type { Markup } from "../../common/template.ts";
import { firstFewTests } from "../../common/text.ts";
import { renderEvidence } from "../detail/detail.ts";
import { linkTo, renderExcerpt } from "./listing.ts";

export interface Advice {
  message: string;
  evidence?: Markup;
  footnote?: string;
  link?: { href: string; text: string };
}

function fromDiagnosis(diagnosis: Diagnosis, sources: readonly SourceView[]): Advice {
  const { message, explains, file } = diagnosis;
  return {
    message,
    evidence: renderEvidence(diagnosis, ({ lines, quoted, suspicion }) => ({
      link: linkTo({ file, lines }, sources),
      excerpt: renderExcerpt({ file, lines: quoted }, sources, suspicion),
    })),
    footnote: explains.length
      ? `This explains ${counted(explains.length, "failing test")}: ${firstFewTests(explains, 3)}.`
      : undefined,
  };
}

function fromErrors({ file, diagnostics }: SourceView, sources: readonly SourceView[]): Advice[] {
  const lines = diagnostics.filter(({ severity }) => severity === "error").map(({ line }) => line);
  if (lines.length === 0) return [];
  return [
    {
      message: `${file} has ${counted(lines.length, "error")}.`,
      evidence: renderExcerpt({ file, lines }, sources),
      link: { href: linkTo({ file, lines }, sources) ?? "#files", text: "See the whole file" },
    },
  ];
}

function fromTests(result: StudentResult): Advice[] {
  const [first] = publicFailures(result);
  if (first) {
    if (!first.detail) return [{ message: `The test “${first.name}” failed.` }];
    return [{ message: first.detail.reason, link: { href: "#failure-1", text: `See the test “${first.name}”` } }];
  }
  const footnote = hiddenOnlyAdvice(result);
  return footnote ? [{ message: "Look for a case that the public tests miss.", footnote }] : [];
}

/** What to fix, most useful first: named mistakes and errors in the source, or else the first failing test. */
export function advice(result: StudentResult): Advice[] {
  const sources = result.sources ?? [];
  const known = [
    ...result.diagnoses.map((diagnosis) => fromDiagnosis(diagnosis, sources)),
    ...sources.flatMap((source) => fromErrors(source, sources)),
  ];
  return known.length > 0 ? known : fromTests(result);
}
