import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { crc32, deflateRawSync, gzipSync } from "node:zlib";
import tar from "tar-stream";
import { onTestFinished } from "vitest";
import { scratch } from "../../../../../tests/support/scratch.ts";
import { findSubmissions } from "../index.ts";

function fields(...pairs) {
  return Buffer.concat(
    pairs.map(([width, value]) => {
      const bytes = Buffer.alloc(width);
      bytes.writeUIntLE(value, 0, width);
      return bytes;
    }),
  );
}

/**
 * A zip of paths to contents. Written by hand because zip libraries will not write the faulty entries that tests need:
 * a content may be `{ data, mode, rawName, extra, flags, size, crc, method, packed }`.
 */
export function zip(files) {
  const bodies = [];
  const directory = [];
  let offset = 0;
  for (const [path, content] of Object.entries(files)) {
    const entry = typeof content === "string" || Buffer.isBuffer(content) ? { data: content } : content;
    const data = Buffer.from(entry.data ?? "");
    const { mode = 0o100644, rawName = Buffer.from(path), flags = 0, size = data.length, crc = crc32(data) } = entry;
    const { method = 8, packed = deflateRawSync(data), extra = Buffer.alloc(0) } = entry;
    const sizes = fields([4, crc], [4, packed.length], [4, size], [2, rawName.length], [2, extra.length]);
    const common = Buffer.concat([fields([2, 20], [2, flags], [2, method], [4, 0]), sizes]);
    const body = Buffer.concat([fields([4, 0x04034b50]), common, rawName, extra, packed]);
    const place = fields([6, 0], [4, mode * 0x10000], [4, offset]);
    directory.push(Buffer.concat([fields([4, 0x02014b50], [2, 0x0314]), common, place, rawName, extra]));
    bodies.push(body);
    offset += body.length;
  }
  const table = Buffer.concat(directory);
  const count = directory.length;
  const end = fields([4, 0x06054b50], [4, 0], [2, count], [2, count], [4, table.length], [4, offset], [2, 0]);
  return Buffer.concat([...bodies, table, end]);
}

/** A `.tar.gz` of paths to contents, or to tar headers. */
export async function tarball(files) {
  const pack = tar.pack();
  for (const [name, content] of Object.entries(files)) {
    if (typeof content === "string" || Buffer.isBuffer(content)) pack.entry({ name }, content);
    else pack.entry({ name, ...content }, "");
  }
  pack.finalize();
  return gzipSync(await buffer(pack), { level: 1 });
}

/** Info-ZIP's extra field that gives a name in UTF-8. */
export function unicodePath(rawName, name) {
  const text = Buffer.from(name);
  return Buffer.concat([fields([2, 0x7075], [2, 5 + text.length], [1, 1], [4, crc32(rawName)]), text]);
}

/**
 * An entry that holds `text` and then `copied` more of its last byte, in Deflate64. The copy is one match of code 285,
 * whose 16 extra bits are that method's own, so a Deflate decoder would misread it.
 */
export function deflate64(text, copied = 1000) {
  const bytes = Buffer.from(text);
  const code = (value, width) => value.toString(2).padStart(width, "0");
  const literals = [...bytes].map((byte) => (byte < 144 ? code(0x30 + byte, 8) : code(0x100 + byte, 9)));
  const match = code(0xc5, 8) + [...code(copied - 3, 16)].reverse().join("") + code(0, 5);
  const bits = `110${literals.join("")}${match}${code(0, 7)}`;
  const packed = Buffer.from(bits.match(/.{1,8}/g).map((byte) => Number.parseInt([...byte].reverse().join(""), 2)));
  return { data: Buffer.concat([bytes, Buffer.alloc(copied, bytes.at(-1))]), method: 9, packed };
}

export function zipOnDisk(files, name = "download.zip") {
  return join(scratch({ [name]: zip(files) }), name);
}

/** A submission's files as paths to text, and the reasons for what was refused. */
export async function readAll(submission) {
  const { files, refused } = await submission.open();
  const texts = await Promise.all(files.map(async (file) => [file.path, Buffer.from(await file.read()).toString()]));
  return { files: Object.fromEntries(texts), refused: refused.map(({ reason }) => reason) };
}

/** A class, with `files` and `refused` keyed by submission id. */
export async function readClass(path, options = {}) {
  const found = await findSubmissions(path, options);
  onTestFinished(found.close);
  const files = {};
  const refused = {};
  for (const submission of found.submissions) {
    const contents = await readAll(submission);
    files[submission.id] = contents.files;
    if (contents.refused.length > 0) refused[submission.id] = contents.refused;
  }
  return { ...found, ids: found.submissions.map(({ id }) => id), files, refused };
}
