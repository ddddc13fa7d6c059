import type { ClassResult } from "@asmgrade/harness/result";
import { filled } from "../../common/template.ts";
import { renderDocument } from "../document.ts";
import { histogram, passRates, totals } from "./charts.ts";
import { concernViews, unexplainedViews } from "./findings.ts";
import { mistakeViews } from "./mistakes.ts";
import { packFindings } from "./pack.ts";
import css from "./page.css?raw";
import pageTemplate from "./page.hbs";
import code from "./script.ts?script";
import { studentRow } from "./students.ts";

/** The instructor's dashboard, as a self-contained page. It holds hidden tests' detail. */
export function renderClassPage(results: ClassResult): string {
  const { title, submissions } = results;
  const { sections, tagsOf } = mistakeViews(results);
  const body = filled(pageTemplate, {
    ...results,
    totals: totals(results),
    concerns: concernViews(results),
    histogram: histogram(results),
    mistakes: sections,
    unexplained: unexplainedViews(results),
    passRates: passRates(results),
    rows: submissions.map((result, index) => studentRow(result, index, tagsOf(result))),
  });
  return renderDocument({
    title: `Class report · ${title}`,
    css,
    body,
    script: { code, json: JSON.stringify(packFindings(submissions)) },
  });
}
