export { documentWarning, wasDocumentSource } from "./documents/index.ts";
export { type FoundSubmissions, findSubmissions, submissionAt } from "./find.ts";
export { MIB, READABLE_FILE_BYTES } from "./limits.ts";
export type * from "./submission.ts";
