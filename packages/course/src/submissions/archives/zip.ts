import { isUtf8 } from "node:buffer";
import { buffer } from "node:stream/consumers";
import { crc32 } from "node:zlib";
import { decodeBytes, InputError } from "@asmgrade/formats";
import yauzl, { type Entry as ZipEntry, type ZipFile } from "yauzl";
import { specialFile } from "../entry.ts";
import { type Allowance, LIMITS } from "../limits.ts";
import type { Member } from "./tree.ts";

// With these checks on, yauzl gives up on the whole archive at one student's bad entry. We make them for each entry.
const OPTIONS = { autoClose: false, decodeStrings: false, validateEntrySizes: false };
const UTF8_FLAG = 0x800;
const UNIX_TYPE = { mask: 0o170000, unstated: 0, file: 0o100000, folder: 0o040000, link: 0o120000 };

function nameOf({ generalPurposeBitFlag, fileNameRaw, extraFields }: ZipEntry): string {
  // macOS and Info-ZIP write UTF-8 without saying so. Anything else is code page 437.
  const flags = isUtf8(fileNameRaw) ? UTF8_FLAG : generalPurposeBitFlag;
  return yauzl.getFileNameLowLevel(flags, fileNameRaw, extraFields, false);
}

async function* upTo(size: number, chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let seen = 0;
  for await (const chunk of chunks) {
    seen += chunk.length;
    if (seen > size) throw new Error("it is longer than stated");
    yield chunk;
  }
}

async function unpack(zip: ZipFile, entry: ZipEntry): Promise<Uint8Array> {
  try {
    const bytes = await buffer(upTo(entry.uncompressedSize, await zip.openReadStreamPromise(entry)));
    if (crc32(bytes) !== entry.crc32) throw new Error("its checksum is wrong");
    return bytes;
  } catch (cause) {
    const detail = cause instanceof Error ? cause.message : String(cause);
    throw new InputError(`${nameOf(entry)} is damaged in its zip (${detail}). Get a fresh copy of the zip.`, { cause });
  }
}

async function memberOf(zip: ZipFile, entry: ZipEntry): Promise<Member> {
  const name = nameOf(entry);
  const mode = entry.externalFileAttributes >>> 16;
  const type = mode & UNIX_TYPE.mask;
  const size = entry.uncompressedSize;
  if (name.endsWith("/") || type === UNIX_TYPE.folder) return { kind: "folder", name };
  if (entry.isEncrypted()) {
    return { kind: "refused", name, problem: "is protected by a password. Make the zip again without one." };
  }
  if (!entry.canDecodeFileData()) {
    return { kind: "refused", name, problem: "is compressed in an unusual way. Make the zip again with Deflate." };
  }
  if (type === UNIX_TYPE.link) {
    const target = size <= LIMITS.pathBytes ? await unpack(zip, entry).then(decodeBytes, () => "") : "";
    return { kind: "link", name, target: target.normalize() };
  }
  // `zip` records the type of a pipe whose data it stored, so only an entry without data is really special.
  if (type !== UNIX_TYPE.file && type !== UNIX_TYPE.unstated && size === 0) return specialFile(name);
  return { kind: "file", name, size, executable: (mode & 0o111) !== 0, read: () => unpack(zip, entry) };
}

/** Reads the table of contents of a zip in memory, or at a path. */
export async function readZip(
  source: Buffer | string,
  allowance: Allowance,
): Promise<{ members: Member[]; close(): void }> {
  const zip = await (typeof source === "string"
    ? yauzl.openPromise(source, OPTIONS)
    : yauzl.fromBufferPromise(source, OPTIONS));
  try {
    allowance.spendEntries(zip.entryCount);
    const members: Member[] = [];
    for await (const entry of zip.eachEntry()) members.push(await memberOf(zip, entry));
    return { members, close: () => zip.close() };
  } catch (error) {
    zip.close();
    throw error;
  }
}
