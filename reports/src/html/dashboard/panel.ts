import type { TestDetail } from "@asmgrade/harness/result";
import { filled } from "../../common/template.ts";
import { printable } from "../../common/text.ts";
import { renderDetail, renderEvidence } from "../detail/detail.ts";
import type { Outcome, PackedFindings, Remark } from "./pack.ts";
import panelTemplate from "./panel.hbs";

function unpackDetail(pool: readonly unknown[], index: number): TestDetail {
  const fields = Object.entries(pool[index] as Record<string, number>);
  return Object.fromEntries(fields.map(([key, value]) => [key, pool[value]])) as unknown as TestDetail;
}

/** All that is known of one student, hidden tests included. It is rendered in the browser, when asked for. */
export function renderPanel({ pool, students }: PackedFindings, studentIndex: number): string {
  const student = students[studentIndex];
  if (!student) return "";
  const tests = (pool[student.outcomes] as number[]).map((outcome, index) => {
    const packed = student.details[index];
    const detail = packed === undefined ? undefined : unpackDetail(pool, packed);
    return { ...(pool[outcome] as Outcome), reason: detail?.reason, detail: detail && renderDetail(detail) };
  });
  const remarks = student.remarks
    .map((index) => pool[index] as Remark)
    .map(({ located, ...remark }) => ({ ...remark, places: located && renderEvidence(located) }));
  return printable(filled(panelTemplate, { remarks, tests }).toString());
}
