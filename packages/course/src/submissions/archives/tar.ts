import { posix } from "node:path";
import { buffer } from "node:stream/consumers";
import { createGunzip } from "node:zlib";
import { decodeBytes } from "@asmgrade/base";
import tar from "tar-stream";
import { specialFile } from "../entry.ts";
import { decodeNames, type RawName } from "../legacy-names.ts";
import { type Allowance, READABLE_FILE_BYTES } from "../limits.ts";
import type { Hints } from "../submission.ts";
import type { Listing, Member } from "./tree.ts";

interface TarEntry extends AsyncIterable<unknown> {
  header: { name: string; type: string; size: number; mode: number; linkname?: string | null; pax?: unknown };
  resume(): void;
}

// The library's own types leave these out.
const OPTIONS: object = { filenameEncoding: "latin1", allowUnknownFormat: true };

function entriesOf(bytes: Buffer, allowance: Allowance): AsyncIterable<TarEntry> {
  const extract = tar.extract(OPTIONS);
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) {
    extract.end(bytes);
    return extract;
  }
  // Padding and long names are in no entry's size, so the stream itself is measured as well.
  let unpacked = 0;
  const gunzip = createGunzip({ chunkSize: 256 * 1024 });
  gunzip.on("error", (error) => extract.destroy(error));
  gunzip.on("data", (chunk: Buffer) => {
    unpacked += chunk.length;
    if (unpacked > allowance.max.bytes) extract.destroy(allowance.tooLarge());
  });
  extract.on("close", () => gunzip.destroy());
  gunzip.end(bytes).pipe(extract);
  return extract;
}

/** Plain headers are read byte for byte, to be decoded here. Extended headers arrive decoded already. */
function rawName(name: string, { pax }: TarEntry["header"]): RawName {
  const isExtended = pax instanceof Object && Object.values(pax).includes(name);
  return isExtended ? name : Buffer.from(name, "latin1");
}

function provisional(name: RawName): string {
  return (typeof name === "string" ? name : decodeBytes(name)).normalize();
}

/** A tarball has no index, so a file that was too large to keep is found by reading from the start again. */
async function readAgain(bytes: Buffer, position: number, allowance: Allowance): Promise<Uint8Array> {
  let at = 0;
  for await (const entry of entriesOf(bytes, allowance)) {
    if (at++ === position) return await buffer(entry);
    entry.resume();
  }
  throw new Error(`the tarball has no entry ${position}`);
}

async function memberOf(entry: TarEntry, readLater: () => Promise<Uint8Array>): Promise<Member> {
  const { type, size, mode, linkname } = entry.header;
  const name = provisional(rawName(entry.header.name, entry.header));
  const target = provisional(rawName(linkname ?? "", entry.header));
  if (type === "directory") return { kind: "folder", name };
  if (type === "symlink") return { kind: "link", name, target };
  if (type === "link") {
    // A hard link names its target from the top of the archive.
    const toTop = "../".repeat(posix.normalize(name).split("/").length - 1);
    const outside = posix.isAbsolute(target) || target.split("/").includes("..");
    const fromLink = posix.relative(posix.dirname(`/${name}`), `/${target}`);
    return { kind: "link", name, target: outside ? `${toTop}../` : fromLink };
  }
  if (type !== "file" && type !== "contiguous-file") return specialFile(name);
  const kept = size <= READABLE_FILE_BYTES ? await buffer(entry) : undefined;
  return { kind: "file", name, size, executable: (mode & 0o111) !== 0, read: async () => kept ?? readLater() };
}

/** Reads a tarball, compressed with gzip or not. */
export async function readTar(bytes: Buffer, allowance: Allowance, hints: Hints): Promise<Listing> {
  const members: Member[] = [];
  const rawNames: RawName[] = [];
  for await (const entry of entriesOf(bytes, allowance)) {
    allowance.spendEntries(1);
    allowance.spendBytes(entry.header.size);
    const position = members.length;
    members.push(await memberOf(entry, () => readAgain(bytes, position, allowance)));
    rawNames.push(rawName(entry.header.name, entry.header));
    entry.resume();
  }
  const { names, notice } = decodeNames(rawNames, 1252, hints);
  return { members: members.map((member, at) => ({ ...member, name: names[at] ?? member.name })), notice };
}
