export { renderGradesCsv } from "./grades.ts";
