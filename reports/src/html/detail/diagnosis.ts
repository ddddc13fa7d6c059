import type { Diagnosis } from "@asmgrade/harness/result";
import { type Markup, template } from "../../common/template.ts";
import { place } from "../../common/text.ts";
import diagnosisSpecification from "./diagnosis.hbs";

const diagnosisTemplate = template(diagnosisSpecification);

/** What follows a diagnosis's message: its lines, its smallest input and its hint. */
export function renderEvidence(diagnosis: Diagnosis, fromSource: { link?: string; excerpt?: Markup } = {}): Markup {
  const { example, hint, lines } = diagnosis;
  return diagnosisTemplate({ example, hint, place: lines?.length ? place(diagnosis) : undefined, ...fromSource });
}
