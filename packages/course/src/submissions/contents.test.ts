import { execFileSync } from "node:child_process";
import { symlinkSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { scratch } from "../../../../tests/support/scratch.ts";
import { needTools } from "../../../../tests/support/tools.ts";
import { contentsOf } from "./contents.ts";
import { submissionAt } from "./index.ts";
import { readAll, readClass, tarball, zip, zipOnDisk } from "./testing/archives.ts";

const handIn = (files) => readAll(submissionAt(scratch(files)));
const inMemory = (name, bytes) =>
  contentsOf("s", [{ kind: "file", name, size: bytes.length, read: async () => bytes }]);
const zipLink = (data) => ({ data, mode: 0o120777 });
const saying = (words) => expect.stringContaining(words);
const OUTSIDE = "is a link that leads outside the submission";

describe("links", () => {
  test("that lead outside are refused for that student alone", async () => {
    const folder = scratch({ "right/a.asm": "a", "borrows/note.txt": "" });
    symlinkSync("../right/a.asm", join(folder, "borrows/relative.asm"));
    symlinkSync(join(folder, "right"), join(folder, "borrows/absolute"));
    symlinkSync("right/a.asm", join(folder, "top-file.asm"));
    symlinkSync("right", join(folder, "top-folder"));
    const found = await readClass(folder);
    expect(found.files).toEqual({
      right: { "a.asm": "a" },
      borrows: { "note.txt": "" },
      "top-file": {},
      "top-folder": {},
    });
    expect(found.refused).toEqual({
      borrows: [saying(OUTSIDE), saying(OUTSIDE)],
      "top-file": [saying(OUTSIDE)],
      "top-folder": [saying(OUTSIDE)],
    });
  });

  test("that stay inside are followed", async () => {
    const folder = scratch({ "lib/a.h": "a" });
    symlinkSync("lib", join(folder, "include"));
    symlinkSync(join(folder, "include/a.h"), join(folder, "b.h"));
    expect(await readAll(submissionAt(folder))).toEqual({
      files: { "b.h": "a", "include/a.h": "a", "lib/a.h": "a" },
      refused: [],
    });
  });

  test("in a zip may loop, dangle or leave", async () => {
    const links = { a: zipLink("b"), b: zipLink("a"), c: zipLink("."), d: zipLink("c/../x"), e: zipLink("/x") };
    const { files, refused } = await handIn({ "s.zip": zip({ x: "x", ...links }) });
    expect(files).toEqual({ x: "x" });
    expect(refused).toEqual(["not handed in", "not handed in", "folder that holds it", OUTSIDE, OUTSIDE].map(saying));
  });

  test("in a tarball may be hard", async () => {
    const packed = await tarball({
      "lab/a": "a",
      "lab/sub/b": { type: "link", linkname: "lab/a" },
      "lab/c": { type: "link", linkname: "../lab/a" },
      "lab/d": { type: "character-device" },
    });
    expect(await handIn({ "s.tgz": packed })).toEqual({
      files: { a: "a", "sub/b": "a" },
      refused: [saying(OUTSIDE), saying("special file")],
    });
  });
});

test("a pipe is refused without being opened", async (context) => {
  needTools(context, "mkfifo");
  const folder = scratch({ "right.asm": "a" });
  execFileSync("mkfifo", [join(folder, "pipe.asm")]);
  expect((await readClass(folder)).refused).toEqual({ pipe: [saying("is a pipe")] });
});

test("a huge file is listed by its size", async () => {
  const folder = scratch({ "a.asm": "" });
  truncateSync(join(folder, "a.asm"), 3 * 2 ** 30);
  expect((await submissionAt(folder).open()).files).toMatchObject([{ size: 3 * 2 ** 30 }]);
});

test("climbing entries count against the student whose folder they start in", async () => {
  const found = await readClass(
    zipOnDisk({ "right/a.asm": "a", "climbs/../right/a.asm": "b", "../nobody.asm": "", "C:\\nobody.asm": "" }),
  );
  expect(found.files).toEqual({ climbs: {}, right: { "a.asm": "a" } });
  expect(found.refused).toEqual({ climbs: [saying("has a path that leads outside")] });
  expect(found.notices).toEqual([saying("`../nobody.asm` was left out"), saying("`C:/nobody.asm` was left out")]);
});

test("damage to the class's own zip is thrown, since it is not the student's", async () => {
  await expect(readClass(zipOnDisk({ "s1.asm": { data: "a", crc: 1 } }))).rejects.toThrow("s1.asm is damaged");
});

describe("a student's archive", () => {
  const nested = (depth) => (depth === 1 ? zip({ "a.asm": "a" }) : zip({ "inner.zip": nested(depth - 1) }));
  const many = (count) => Object.fromEntries(Array.from({ length: count }, (_, at) => [`f${at}`, ""]));

  test.each([
    ["empty", "s.zip", () => "", "is empty"],
    ["text", "s.zip", () => "mov r1, r2\n".repeat(100), "is damaged"],
    ["cut short", "s.zip", () => zip({ a: "a" }).subarray(0, 50), "is damaged"],
    ["altered", "s.zip", () => zip({ a: { data: "a", crc: 1 } }), "is damaged"],
    ["altered in a large file", "s.zip", () => zip({ a: { data: "a".repeat(5 * 2 ** 20), crc: 1 } }), "is damaged"],
    ["longer than stated", "s.zip", () => zip({ a: { data: "a".repeat(1e6), size: 1 } }), "is damaged"],
    ["a cut tarball", "s.tgz", async () => (await tarball({ a: "a" })).subarray(0, 40), "is damaged"],
    ["gzip without tar", "s.tgz", () => gzipSync("a"), "is damaged"],
    ["locked", "s.zip", () => zip({ a: { data: "a", flags: 1 } }), "password"],
    ["a rar", "s.rar", () => "Rar!", "Hand in a .zip"],
    ["too large", "s.zip", () => zip({ a: { size: 2 ** 30 } }), "512 MiB"],
    ["too full", "s.zip", () => zip(many(5001)), "more than 5000 files"],
    ["too nested", "s.zip", () => nested(4), "inside 3 other archives"],
    ["too deep", "s.zip", () => zip({ [`${"a/".repeat(9000)}b`]: "" }), "folders deep"],
    ["badly named", "s.zip", () => zip({ ["a".repeat(300)]: "" }), "too long a name"],
  ])("that is %s is refused, and the rest is kept", async (_, name, make, reason) => {
    expect(await handIn({ [name]: await make(), "z.asm": "z" })).toEqual({
      files: { "z.asm": "z" },
      refused: [saying(reason)],
    });
  });

  test("may nest three deep, use backslashes, or be a renamed tarball", async () => {
    expect((await handIn({ "s.zip": nested(3) })).files).toEqual({ "a.asm": "a" });
    expect((await handIn({ "s.zip": zip({ "lab\\a": "a", "lab\\b\\c": "c" }) })).files).toEqual({ a: "a", "b/c": "c" });
    expect((await handIn({ "s.zip": await tarball({ a: "a" }) })).files).toEqual({ a: "a" });
  });

  test("gives a large file on demand, and keeps execute permission", async () => {
    const large = Buffer.alloc(33 * 2 ** 20, "ab");
    const { files } = await inMemory("s.tgz", await tarball({ a: { mode: 0o755, size: 0 }, b: large }));
    expect(files.map(({ executable }) => executable)).toEqual([true, false]);
    expect(large.equals(await files[1].read())).toBe(true);
  });

  test("is dropped if it repeats the loose files, and set apart if it clashes with them", async () => {
    expect((await handIn({ "a.asm": "a", "s.zip": zip({ "lab/a.asm": "a" }) })).files).toEqual({ "a.asm": "a" });
    expect((await handIn({ "a.asm": "a", "s.zip": zip({ "a.asm": "b" }) })).files).toEqual({
      "a.asm": "a",
      "s.zip/a.asm": "b",
    });
  });

  test("keeps the folder of a Python package", async () => {
    const { files } = await handIn({ "s.zip": zip({ "lab/asm/__init__.py": "", "lab/asm/__main__.py": "" }) });
    expect(Object.keys(files)).toEqual(["asm/__init__.py", "asm/__main__.py"]);
  });

  test("gives only safe, distinct paths, whatever its entries are called", async () => {
    const step = fc.constantFrom("a", "b", "..", ".", "", "\\", "c:", "é", "e\u0301", "\0");
    const path = fc.array(step, { minLength: 1, maxLength: 4 }).map((steps) => steps.join("/"));
    const entries = fc.dictionary(path, fc.oneof(fc.constant("x"), path.map(zipLink)));
    await fc.assert(
      fc.asyncProperty(entries, async (files) => {
        const paths = (await inMemory("s.zip", zip(files))).files.map((file) => file.path);
        for (const found of paths) {
          expect(found).not.toMatch(/(^|\/)\.{0,2}(\/|$)|[\\\0]/);
          expect(paths.filter((other) => other === found || other.startsWith(`${found}/`))).toHaveLength(1);
        }
      }),
    );
  });

  test("never throws, wherever it is damaged", async () => {
    const files = { "lab/a.asm": "mov r1, r2\n".repeat(20), "lab/b.asm": "b" };
    const whole = fc.constantFrom(zip(files), await tarball(files));
    await fc.assert(
      fc.asyncProperty(whole, fc.nat(), fc.integer({ min: 1, max: 255 }), async (bytes, at, flip) => {
        const damaged = Buffer.from(bytes);
        damaged[at % damaged.length] ^= flip;
        for (const file of (await inMemory("s.zip", damaged)).files) {
          expect(Object.values(files)).toContain(Buffer.from(await file.read()).toString());
        }
      }),
    );
  });
});
