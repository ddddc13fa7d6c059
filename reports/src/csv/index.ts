export { renderChangesCsv } from "./changes.ts";
export { renderGradesCsv } from "./grades.ts";
