import { isSystemError } from "../disk.ts";
import { type Entry, type FileEntry, Refusal } from "../entry.ts";
import { Allowance, LIMITS, MIB } from "../limits.ts";
import { type Member, treeOf } from "./tree.ts";

function asRefusal(error: unknown): unknown {
  if (error instanceof Refusal || isSystemError(error)) return error;
  return new Refusal("is damaged, or is not the kind of archive that its name says.", { cause: error });
}

async function membersOf(bytes: Buffer, allowance: Allowance): Promise<Member[]> {
  if (bytes.length === 0) throw new Refusal("is empty.");
  // By content, because a renamed tarball is a common way to "make a zip".
  const isZip = bytes.toString("latin1", 0, 4).match(/^PK\p{Cc}{2}/u) !== null;
  const { readZip } = await import("./zip.ts");
  const { readTar } = await import("./tar.ts");
  try {
    if (!isZip) return await readTar(bytes, allowance);
    const { members } = await readZip(bytes, allowance);
    allowance.spendBytes(members.reduce((sum, member) => sum + (member.kind === "file" ? member.size : 0), 0));
    return members;
  } catch (error) {
    throw asRefusal(error);
  }
}

async function bytesOf(file: FileEntry, limit: number): Promise<Buffer> {
  if (file.size > limit) throw new Refusal(`is larger than ${limit / MIB} MiB, the limit for an archive.`);
  const bytes = await file.read();
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** The top level of a zip or tarball, held in memory. Throws a `Refusal` if it is damaged or past a limit. */
export async function openArchive(file: FileEntry, allowance: Allowance): Promise<Entry[]> {
  const bytes = await bytesOf(file, LIMITS.packedBytes);
  allowance.spendBytes(bytes.length);
  return treeOf(await membersOf(bytes, allowance));
}

/** The top level of a whole class's archive. A zip is read in place, so it may be of any size. */
export async function openClassArchive(path: string, file: FileEntry): Promise<{ entries: Entry[]; close(): void }> {
  const allowance = Allowance.forClass();
  if (/\.(tar|tgz|gz)$/i.test(file.name)) {
    return { entries: treeOf(await membersOf(await bytesOf(file, 1024 * MIB), allowance)), close() {} };
  }
  const { readZip } = await import("./zip.ts");
  try {
    const { members, close } = await readZip(path, allowance);
    return { entries: treeOf(members), close };
  } catch (error) {
    throw asRefusal(error);
  }
}
