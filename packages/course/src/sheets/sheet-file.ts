import { readFile, stat } from "node:fs/promises";
import { isSystemError, UsageError } from "@asmgrade/base";
import { unusablePath } from "../submissions/disk.ts";
import { MIB } from "../submissions/limits.ts";
import { readCsv } from "./csv.ts";
import type { IsKnown, Sheet } from "./sheet.ts";

const LARGEST_FILE = 32 * MIB;
const ZIP_SIGNATURE = "PK\x03\x04";

async function readBytes(path: string): Promise<Buffer> {
  try {
    const { size } = await stat(path);
    if (size > LARGEST_FILE) throw new UsageError(`${path} is larger than the limit of ${LARGEST_FILE / MIB} MiB.`);
    return await readFile(path);
  } catch (error) {
    throw isSystemError(error) ? unusablePath(path, error) : error;
  }
}

/** The sheets of a CSV or `.xlsx` file that have a row of known headings. The content decides which it is, not the name. */
export async function readSheets(path: string, isKnown: IsKnown): Promise<Sheet[]> {
  const bytes = await readBytes(path);
  const isZip = bytes.toString("latin1", 0, ZIP_SIGNATURE.length) === ZIP_SIGNATURE;
  const sheets = isZip ? await (await import("./workbook.ts")).readWorkbook(path, bytes, isKnown) : undefined;
  return sheets ?? [readCsv(path, bytes, isKnown) ?? []].flat();
}
