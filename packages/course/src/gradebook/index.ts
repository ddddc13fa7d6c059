export { type FilledGradebook, fillGradebook } from "./fill.ts";
export type { GradeRow } from "./gradebook.ts";
