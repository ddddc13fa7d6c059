export { type FindOptions, type FoundSubmissions, findSubmissions, submissionAt } from "./find.ts";
export type * from "./submission.ts";
