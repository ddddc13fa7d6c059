import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { scratch } from "../../../../../tests/support/scratch.ts";
import { submissionAt } from "../index.ts";
import { deflate64, readAll, readClass, tarball, zip, zipOnDisk } from "../testing/archives.ts";
import { docx } from "../testing/documents.ts";

const fault = vi.hoisted(() => ({ error: undefined }));
vi.mock("node:zlib", async (original) => {
  const zlib = await original();
  const failing =
    (name) =>
    (...args) => {
      if (fault.error) throw fault.error;
      return zlib[name](...args);
    };
  return { ...zlib, inflateRawSync: failing("inflateRawSync"), createGunzip: failing("createGunzip") };
});
afterEach(() => {
  fault.error = undefined;
});

const handIn = (files) => readAll(submissionAt(scratch(files)));

test("Deflate64 is read, in a student's zip and in the class's", async () => {
  await fc.assert(
    fc.asyncProperty(fc.string({ minLength: 1 }), fc.integer({ min: 3, max: 65_538 }), async (text, copied) => {
      const entry = deflate64(text, copied);
      const found = await readClass(zipOnDisk({ "s1.asm": entry, "s2.zip": zip({ "a.asm": entry }) }));
      expect(found.files).toEqual({ s1: { "s1.asm": `${entry.data}` }, s2: { "a.asm": `${entry.data}` } });
    }),
    { numRuns: 20 },
  );
});

test("damaged Deflate64 is refused, and never misread", async () => {
  const entry = deflate64("mov r1, r2\n");
  const damaged = [
    { ...entry, size: 20 },
    { ...entry, packed: entry.packed.subarray(0, 9) },
  ];
  for (const at of entry.packed.subarray(0, -1).keys()) {
    damaged.push({ ...entry, packed: entry.packed.map((byte, index) => (index === at ? ~byte : byte)) });
  }
  for (const a of damaged) {
    expect(await handIn({ "s.zip": zip({ a }) })).toEqual({
      files: {},
      refused: [expect.stringContaining("is damaged")],
    });
  }
});

test.each([
  ["another method", () => zip({ a: { data: "a", method: 14 } }), "compressed in an unusual way"],
  ["a renamed 7z", () => Buffer.from("377abcaf271c", "hex"), "7-Zip or RAR"],
  ["nothing", () => zip({}), "holds no files"],
  ["only what is ignored", () => zip({ ".work/a.asm": "a" }), "hidden, temporary and installed"],
])("a zip of %s is refused with the reason", async (_, make, reason) => {
  expect(await handIn({ "s.zip": make() })).toEqual({ files: {}, refused: [expect.stringContaining(reason)] });
});

test.each([
  ["code", new TypeError("crc32 is not a function")],
  ["memory", Object.assign(new Error("out of memory"), { code: "Z_MEM_ERROR" })],
  ["allocation", new RangeError("Array buffer allocation failed")],
  ["the disk", Object.assign(new Error("i/o error"), { code: "EIO", syscall: "read" })],
])("a fault of %s while unpacking is thrown, and not blamed on the student", async (_, error) => {
  const handedIn = { "s.zip": zip({ a: "a" }), "s.tgz": await tarball({ a: "a" }), "s.docx": docx("a") };
  fault.error = error;
  for (const [name, bytes] of Object.entries(handedIn)) await expect(handIn({ [name]: bytes })).rejects.toBe(error);
});
