import { zip } from "../../packages/course/src/submissions/testing/archives.ts";

const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

function cellXml(value, place) {
  if (typeof value !== "string") return `<c r="${place}"><v>${value.number ?? value}</v></c>`;
  const text = value.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  return `<c r="${place}" t="inlineStr"><is><t>${text}</t></is></c>`;
}

function rowXml(row, at) {
  const cells = () => row.map((value, column) => cellXml(value, `${String.fromCharCode(65 + column)}${at + 1}`));
  return row.xml ?? `<row r="${at + 1}">${cells().join("")}</row>`;
}

/** The files in a workbook of sheets' names to rows. A cell may be `{ number }`, as it is stored, and a row `{ xml }`. A chart has no rows. */
export function workbookParts(sheets) {
  const names = Object.keys(sheets);
  const list = names.map((name, at) => `<sheet name="${name}" sheetId="${at + 1}" r:id="s${at}"/>`);
  const links = names.map(
    (name, at) =>
      `<Relationship Id="s${at}" Type="${RELATIONS}/${sheets[name] ? "work" : "chart"}sheet" Target="worksheets/${at}.xml"/>`,
  );
  const parts = names.map((name, at) => [
    `xl/worksheets/${at}.xml`,
    `<worksheet xmlns:r="${RELATIONS}"><sheetData>${sheets[name]?.map(rowXml).join("")}</sheetData></worksheet>`,
  ]);
  return {
    "xl/workbook.xml": `<workbook xmlns:r="${RELATIONS}"><sheets>${list.join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${links.join("")}</Relationships>`,
    ...Object.fromEntries(parts),
  };
}

export const workbook = (sheets) => zip(workbookParts(sheets));
