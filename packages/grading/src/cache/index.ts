export { type AssignmentFiles, assignmentFiles } from "./assignment-files.ts";
export { DiskCache } from "./disk-cache.ts";
export { missedIn, type RecordedGrading, recordingReads } from "./module-reads.ts";
