import { isUtf8 } from "node:buffer";
import { buffer } from "node:stream/consumers";
import { inflateRawSync } from "node:zlib";
import { decodeBytes, InputError } from "@asmgrade/base";
import crc32 from "crc/calculators/crc32";
import yauzl, { type Entry as ZipEntry, type ZipFile } from "yauzl";
import { isDamage, specialFile } from "../entry.ts";
import { decodeNames, type RawName } from "../legacy-names.ts";
import { type Allowance, LIMITS } from "../limits.ts";
import type { Hints } from "../submission.ts";
import type { Listing, Member } from "./tree.ts";

// With these checks on, yauzl gives up on the whole archive at one student's bad entry. We make them for each entry.
const OPTIONS = { autoClose: false, decodeStrings: false, validateEntrySizes: false };
const UTF8_FLAG = 0x800;
const UNIX_TYPE = { mask: 0o170000, unstated: 0, file: 0o100000, folder: 0o040000, link: 0o120000 };

function inflate(packed: Buffer, size: number): Buffer {
  try {
    return inflateRawSync(packed, { maxOutputLength: size + 1 });
  } catch (error) {
    throw (error as NodeJS.ErrnoException).code === "ERR_BUFFER_TOO_LARGE"
      ? new Error("it is longer than stated")
      : error;
  }
}

/** By the method's number: stored, Deflate and Deflate64. */
const METHODS: Readonly<Record<number, (packed: Buffer, size: number) => Buffer | Promise<Buffer>>> = {
  0: (packed) => packed,
  8: inflate,
  9: async (packed, size) => (await import("./deflate64.ts")).inflate64(packed, size),
};

function rawNameOf({ generalPurposeBitFlag, fileNameRaw, extraFields }: ZipEntry): RawName {
  // This prefers Info-ZIP's Unicode path field, if there is one that belongs to the name.
  const name = yauzl.getFileNameLowLevel(UTF8_FLAG, fileNameRaw, extraFields, true);
  const isFlagged = (generalPurposeBitFlag & UTF8_FLAG) !== 0 && isUtf8(fileNameRaw);
  return isFlagged || name !== fileNameRaw.toString() ? name : fileNameRaw;
}

async function unpack(zip: ZipFile, entry: ZipEntry, name: string): Promise<Uint8Array> {
  const { compressionMethod, compressedSize, uncompressedSize } = entry;
  try {
    // No method makes data this much larger, and many entries must not each have us read the whole archive.
    if (compressedSize > 2 * uncompressedSize + 1024) throw new Error("it is longer than stated");
    const packed = await buffer(await zip.openReadStreamPromise(entry, { decodeFileData: false }));
    const bytes = packed.length === 0 ? packed : await METHODS[compressionMethod]?.(packed, uncompressedSize);
    if (!bytes || bytes.length > uncompressedSize) throw new Error("it is longer than stated");
    // zlib's own checksum is absent from Node 21 to 22.1.
    if (crc32(bytes) >>> 0 !== entry.crc32) throw new Error("its checksum is wrong");
    return bytes;
  } catch (cause) {
    if (!isDamage(cause)) throw cause;
    throw new InputError(`${name} is damaged in its zip (${cause.message}). Get a fresh copy of the zip.`, { cause });
  }
}

async function linkTarget(read: () => Promise<Uint8Array>): Promise<string> {
  try {
    return decodeBytes(await read()).normalize();
  } catch (error) {
    if (error instanceof InputError) return "";
    throw error;
  }
}

async function memberOf(zip: ZipFile, entry: ZipEntry, name: string): Promise<Member> {
  const mode = entry.externalFileAttributes >>> 16;
  const type = mode & UNIX_TYPE.mask;
  const size = entry.uncompressedSize;
  const read = () => unpack(zip, entry, name);
  if (/[/\\]$/.test(name) || type === UNIX_TYPE.folder) return { kind: "folder", name };
  if (entry.isEncrypted()) {
    return { kind: "refused", name, problem: "is protected by a password. Make the zip again without one." };
  }
  if (!(entry.compressionMethod in METHODS)) {
    return { kind: "refused", name, problem: "is compressed in an unusual way. Make the zip again with Deflate." };
  }
  if (type === UNIX_TYPE.link)
    return { kind: "link", name, target: size <= LIMITS.pathBytes ? await linkTarget(read) : "" };
  // `zip` records the type of a pipe whose data it stored, so only an entry without data is really special.
  if (type !== UNIX_TYPE.file && type !== UNIX_TYPE.unstated && size === 0) return specialFile(name);
  return { kind: "file", name, size, executable: (mode & 0o111) !== 0, read };
}

/** Reads the table of contents of a zip in memory, or at a path. */
export async function readZip(
  source: Buffer | string,
  allowance: Allowance,
  hints: Hints,
): Promise<Listing & { close(): void }> {
  const zip = await (typeof source === "string"
    ? yauzl.openPromise(source, OPTIONS)
    : yauzl.fromBufferPromise(source, OPTIONS));
  try {
    allowance.spendEntries(zip.entryCount);
    const entries: ZipEntry[] = [];
    for await (const entry of zip.eachEntry()) entries.push(entry);
    const { names, notice } = decodeNames(entries.map(rawNameOf), 437, hints);
    const members: Member[] = [];
    for (const [at, entry] of entries.entries()) members.push(await memberOf(zip, entry, names[at] ?? ""));
    return { members, notice, close: () => zip.close() };
  } catch (error) {
    zip.close();
    throw error;
  }
}
