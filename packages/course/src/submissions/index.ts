export { documentDoubt, wasDocumentSource } from "./documents/index.ts";
export { type FindOptions, type FoundSubmissions, findSubmissions, submissionAt } from "./find.ts";
export type { Hints } from "./hints.ts";
export type * from "./submission.ts";
