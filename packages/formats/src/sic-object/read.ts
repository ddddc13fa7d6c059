import { DiagnosticList, quoted, START_OF_FILE } from "@asmgrade/base";
import { endOfFile, type Reading, readLines } from "../codec.ts";
import type { Geometry } from "../image.ts";
import { part, RecordFields } from "./record.ts";
import { SectionReader } from "./section.ts";

const ORDER = "each section is an H record, then its D, R, T and M records, then an E record";

function readSections(lines: readonly string[], geometry: Geometry, diagnostics: DiagnosticList): SectionReader[] {
  const sections: SectionReader[] = [];
  let endLine: number | undefined;
  for (const [index, text] of lines.entries()) {
    if (diagnostics.isFull) return sections;
    const fields = new RecordFields(text, index + 1, diagnostics);
    const { type, whole } = fields;
    if (type === "" || type === ".") continue;
    if (!/^[HDRTME]$/.test(type)) {
      const first = part(whole, 0, 1);
      const message = `a record starts with H, D, R, T, M or E, found ${quoted(first.text)}`;
      diagnostics.error(first, "unknown-record", message);
      continue;
    }
    if (type === "H" || sections.length === 0) {
      if (type !== "H") diagnostics.error(whole, "missing-header", "the H record is missing", ORDER);
      else if (sections.length > 0 && !endLine)
        diagnostics.error(whole, "missing-end", "the section above has no E record", ORDER);
      sections.push(new SectionReader(geometry, diagnostics));
      endLine = undefined;
    }
    if (endLine)
      diagnostics.error(whole, "after-end", `this ${type} record follows the E record on line ${endLine}`, ORDER);
    sections.at(-1)?.read(fields);
    if (type === "E") endLine = index + 1;
  }
  if (sections.length > 0 && !endLine)
    diagnostics.error(endOfFile(lines), "missing-end", "the E record is missing", ORDER);
  if (sections.length === 0 && diagnostics.errorCount === 0) {
    diagnostics.error(START_OF_FILE, "empty", "the file has no records", ORDER);
  }
  return sections;
}

export function readRecords(bytes: Uint8Array, geometry: Geometry): Reading {
  const diagnostics = new DiagnosticList();
  const lines = readLines(bytes, diagnostics);
  const modules = (lines ? readSections(lines, geometry, diagnostics) : []).map((section) => section.module());
  return { object: { modules }, diagnostics: diagnostics.sorted() };
}
