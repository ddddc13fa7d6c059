import {
  FINDINGS_SHOWN,
  type Finding,
  lineOf,
  type Subject,
  unwantedSymbol,
  wrongFields,
} from "@asmgrade/assembler-grader/comparison";
import { counted, type Diagnostic, listed, quoted, unique } from "@asmgrade/base";
import type { TestDetail } from "@asmgrade/harness/result";
import { showAddress } from "@asmgrade/machines";

/** A reader sees only the student's file, so the one right value that it can work out is a checksum. */
function withoutAnswer({ code, message, data }: Diagnostic): string {
  return code === "wrong-checksum" ? `the checksum is ${data?.found}, which is wrong` : message;
}

/** Says which part is wrong, and never what it should be. */
function hintFor({ reference }: Subject, finding: Finding): string {
  const { machine } = reference;
  switch (finding.kind) {
    case "unreadable":
      return `your line ${finding.diagnostic.line}: ${withoutAnswer(finding.diagnostic)}`;
    case "content": {
      if (finding.actual.length !== finding.expected.length) return "the length is wrong";
      const fields = wrongFields(machine, finding).map(quoted);
      return fields.length > 0 ? `check ${listed(fields, "and")}` : "the value is wrong";
    }
    case "missing":
      return "there is no answer at its address";
    case "address":
      return "the address is wrong";
    case "extra":
      return `no source line accounts for what you have at ${showAddress(machine, finding.at)}`;
    case "symbol":
      if (finding.expected === undefined) return unwantedSymbol(reference, finding.name);
      return `${quoted(finding.name)} ${finding.actual === undefined ? "is not listed" : "has the wrong value"}`;
    case "fact":
      return `check the ${finding.what.toLowerCase()}`;
  }
}

/** For a student who may still change their answers. */
export function describeWithoutAnswers(subject: Subject, findings: readonly Finding[]): TestDetail {
  const { reference, name } = subject;
  const hints = findings.map((finding) => {
    const line = lineOf(reference, finding);
    const place = line === undefined ? "" : `source line ${line}: `;
    return `${place}${hintFor(subject, finding)}\n`;
  });
  const rows = unique(hints);
  const unreadable = findings.flatMap((finding) => (finding.kind === "unreadable" ? finding.diagnostic : []));
  return {
    reason: `In ${name}, ${counted(rows.length, "thing is", "things are")} wrong.`,
    help: unreadable[0]?.help,
    texts: [{ title: "Look again at", text: rows.slice(0, FINDINGS_SHOWN).join("") }],
  };
}
