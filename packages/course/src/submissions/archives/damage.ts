/** What zlib says of bad data, and Node of an offset that bad data gave. */
const DAMAGE_CODES = ["Z_DATA_ERROR", "Z_BUF_ERROR", "Z_NEED_DICT", "ERR_OUT_OF_RANGE", "ERR_BUFFER_OUT_OF_BOUNDS"];

/**
 * Whether a reading library's error is about the data. Each of them throws a bare `Error` for that. A fault in code
 * is of another class, and one of the disk or of memory has a code of its own: neither is the student's.
 */
export function isDamage(error: unknown): error is Error {
  if (!(error instanceof Error)) return false;
  return "code" in error ? DAMAGE_CODES.includes(String(error.code)) : error.name === "Error";
}
