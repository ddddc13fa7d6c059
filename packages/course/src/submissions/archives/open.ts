import { type FileEntry, isDamage, type Opened, Refusal } from "../entry.ts";
import { Allowance, LIMITS, MIB } from "../limits.ts";
import type { Hints } from "../submission.ts";
import { type Listing, treeOf } from "./tree.ts";

function asRefusal(error: unknown): unknown {
  if (error instanceof Refusal || !isDamage(error)) return error;
  return new Refusal("is damaged, or is not the kind of archive that its name says.", { cause: error });
}

export function isZip(bytes: Buffer): boolean {
  return /^PK\p{Cc}{2}/u.test(bytes.toString("latin1", 0, 4));
}

/** What an archive in memory holds. Throws a `Refusal` if it is damaged or past a limit. */
export async function listingOf(bytes: Buffer, allowance: Allowance, hints: Hints): Promise<Listing> {
  if (bytes.length === 0) throw new Refusal("is empty.");
  // By content, because a renamed tarball is a common way to "make a zip".
  if (/^(7z\xBC\xAF|Rar!)/.test(bytes.toString("latin1", 0, 4))) {
    throw new Refusal("is a 7-Zip or RAR archive under another name, and cannot be opened.");
  }
  const { readZip } = await import("./zip.ts");
  const { readTar } = await import("./tar.ts");
  try {
    if (!isZip(bytes)) return await readTar(bytes, allowance, hints);
    const listing = await readZip(bytes, allowance, hints);
    allowance.spendBytes(listing.members.reduce((sum, member) => sum + (member.kind === "file" ? member.size : 0), 0));
    return listing;
  } catch (error) {
    throw asRefusal(error);
  }
}

export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

async function bytesOf(file: FileEntry, limit: number): Promise<Buffer> {
  if (file.size > limit) throw new Refusal(`is larger than ${limit / MIB} MiB, the limit for an archive.`);
  return asBuffer(await file.read());
}

function topOf({ members, notice }: Listing): Opened {
  return { entries: treeOf(members), notice };
}

/** The top level of a zip or tarball, held in memory. Throws a `Refusal` if it is damaged or past a limit. */
export async function openArchive(file: FileEntry, allowance: Allowance, hints: Hints): Promise<Opened> {
  const bytes = await bytesOf(file, LIMITS.packedBytes);
  allowance.spendBytes(bytes.length);
  return topOf(await listingOf(bytes, allowance, hints));
}

/** The top level of a whole class's archive. A zip is read in place, so it may be of any size. */
export async function openClassArchive(
  path: string,
  file: FileEntry,
  hints: Hints,
): Promise<Opened & { close(): void }> {
  const allowance = new Allowance("class");
  if (/\.(tar|tgz|gz)$/i.test(file.name)) {
    return { ...topOf(await listingOf(await bytesOf(file, 1024 * MIB), allowance, hints)), close() {} };
  }
  const { readZip } = await import("./zip.ts");
  try {
    const listing = await readZip(path, allowance, hints);
    return { ...topOf(listing), close: listing.close };
  } catch (error) {
    throw asRefusal(error);
  }
}
