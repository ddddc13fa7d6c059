export { type FilledGradebook, fillGradebook } from "./fill.ts";
export { type GradeRow, listing } from "./gradebook.ts";
