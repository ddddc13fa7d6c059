export { ClassDigest } from "./digest.ts";
export { type EarlierResults, readEarlierResults } from "./earlier.ts";
export { isWithin, RESULTS_FILE, STATE_FOLDER, sha256 } from "./files.ts";
export { OutputFolder } from "./folder.ts";
export { ResultsSpool, resultsText } from "./results-file.ts";
