import { sha256 } from "../output/files.ts";

const VERSION = 1;

/** The checksum covers the key too, so an entry is worth nothing under another's name. */
function headOf(key: string, body: Uint8Array): Buffer {
  return Buffer.from(`{"version":${VERSION},"checksum":"${sha256(key + sha256(body))}","grading":`);
}

const HEAD_BYTES = headOf("", new Uint8Array()).length;

/** A cache file's bytes, which are JSON. */
export function encodeEntry(key: string, gradingJson: string): Buffer {
  const rest = Buffer.from(`${gradingJson}}`);
  return Buffer.concat([headOf(key, rest), rest]);
}

/** Undefined unless `bytes` are just what `encodeEntry` gave for this key. */
export function decodeEntry(key: string, bytes: Buffer): string | undefined {
  const rest = bytes.subarray(HEAD_BYTES);
  return headOf(key, rest).equals(bytes.subarray(0, HEAD_BYTES)) ? rest.subarray(0, -1).toString() : undefined;
}
