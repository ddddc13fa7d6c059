import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { UsageError } from "@asmgrade/base";
import { describe, expect, test } from "vitest";
import { scratch } from "../../../../tests/support/scratch.ts";
import { findSubmissions, submissionAt } from "./index.ts";
import { readAll, readClass, tarball, zip, zipOnDisk } from "./testing/archives.ts";

const onDisk = async (files) => scratch(files);
const inZip = async (files) => zipOnDisk(files);
const inTarball = async (files) => join(scratch({ "download.tgz": await tarball(files) }), "download.tgz");

describe.each([
  ["folder", onDisk],
  ["zip", inZip],
  ["tarball", inTarball],
])("a class in a %s", (_, place) => {
  test("has one submission for each file, folder and archive, sorted by id", async () => {
    const found = await readClass(
      await place({
        "s3.tar.gz": await tarball({ "./lab/c.asm": "c" }),
        "s1.asm": "a",
        "first.last/b.asm": "b",
        "s2.zip": zip({ "lab/d.asm": "d", "__MACOSX/lab/._d.asm": "x" }),
        ".DS_Store": "x",
        "__MACOSX/._s1.asm": "x",
      }),
    );
    expect(found).toMatchObject({ layout: "plain", notices: [], ids: ["first.last", "s1", "s2", "s3"] });
    expect(found.files).toEqual({
      "first.last": { "b.asm": "b" },
      s1: { "s1.asm": "a" },
      s2: { "d.asm": "d" },
      s3: { "c.asm": "c" },
    });
  });

  test("keeps apart children that would share an id", async () => {
    const found = await readClass(await place({ "a.asm": "1", "a.s": "2", "a/x": "3", "a.s.txt": "4" }));
    expect(found.files).toEqual({
      a: { x: "3" },
      "a.asm": { "a.asm": "1" },
      "a.s": { "a.s.txt": "4" },
      "a.s-2": { "a.s": "2" },
    });
    expect(found.notices).toEqual([expect.stringContaining("3 submissions would have the id `a`")]);
  });

  test("composes decomposed names and keeps non-Latin ones", async () => {
    const found = await readClass(await place({ "e\u0301.asm": "1", "学生/课.asm": "2" }));
    expect(found.files).toEqual({ "\u00e9": { "\u00e9.asm": "1" }, 学生: { "课.asm": "2" } });
  });

  test("may be one student's folder", async () => {
    expect((await readClass(await place({ "s1/largest.asm": "a" }))).ids).toEqual(["s1"]);
    expect((await readClass(await place({ "s1/Makefile": "a", "s1/pass.c": "b" }))).ids).toEqual(["s1"]);
  });

  test("is found inside a folder named for submissions", async () => {
    const found = await readClass(await place({ "lab3-submissions/s1.asm": "a", "lab3-submissions/s2.asm": "b" }));
    expect(found.ids).toEqual(["s1", "s2"]);
  });
});

describe("a lone folder of several files", () => {
  const files = { "lab/s1.asm": "a", "lab/s2/b.asm": "b" };

  test("is the class in a zip, with a notice", async () => {
    const found = await readClass(zipOnDisk(files));
    expect(found.ids).toEqual(["s1", "s2"]);
    expect(found.notices).toEqual([expect.stringContaining("`lab` was read as holding the class")]);
  });

  test("is one student on disk, with a notice", async () => {
    const found = await readClass(scratch(files));
    expect(found.ids).toEqual(["lab"]);
    expect(found.notices).toEqual([expect.stringContaining("`lab` was read as one student's work")]);
  });
});

test("a zip of a class with one student's folder is that student", async () => {
  const found = await readClass(zipOnDisk({ "lab/s1/table.txt": "a", "lab/s1/listing.txt": "b" }));
  expect(found.ids).toEqual(["s1"]);
});

test("an empty folder is a submission with no files", async () => {
  const folder = scratch({ "s1.asm": "" });
  mkdirSync(join(folder, "s2"));
  expect((await readClass(folder)).files).toEqual({ s1: { "s1.asm": "" }, s2: {} });
});

test.runIf(process.platform === "linux")("a name that is not UTF-8 can be read", async () => {
  const folder = scratch();
  writeFileSync(Buffer.concat([Buffer.from(`${folder}/caf`), Buffer.from([0xe9]), Buffer.from(".asm")]), "a");
  expect((await readClass(folder)).files).toEqual({ café: { "café.asm": "a" } });
});

test("a zip's names may be in code page 437", async () => {
  const rawName = Buffer.from("caf\x82.asm", "latin1");
  expect((await readClass(zipOnDisk({ x: { rawName, data: "a" } }))).ids).toEqual(["café"]);
});

test.each([
  ["absent", /does not exist/],
  ["one.asm", /is not a folder, a zip or a tarball/],
  ["cut.zip", /is damaged/],
  ["empty", /holds no submissions/],
])("the unusable path %s is a usage error", async (name, message) => {
  const folder = scratch({ "one.asm": "", "cut.zip": zip({ a: "a" }).subarray(0, 40), "empty/.DS_Store": "" });
  const error = await findSubmissions(join(folder, name)).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(UsageError);
  expect(error.message).toMatch(message);
});

describe("submissionAt", () => {
  test("skips what tools leave in a working folder", async () => {
    const folder = scratch({ "a.asm": "a", "a.asm~": "", ".git/HEAD": "", "node_modules/x/y.asm": "" });
    expect((await readAll(submissionAt(folder))).files).toEqual({ "a.asm": "a" });
  });

  test("follows a link that the user named, and sees later changes", async () => {
    const folder = scratch({ "real.asm": "a" });
    symlinkSync("real.asm", join(folder, "named.asm"));
    const submission = submissionAt(join(folder, "named.asm"));
    writeFileSync(join(folder, "real.asm"), "longer");
    expect((await submission.open()).files).toMatchObject([{ path: "named.asm", size: 6 }]);
  });

  test("says which folders it looked through", async () => {
    const contents = await submissionAt(scratch({ "lab/src/a.c": "" })).open();
    expect(contents).toMatchObject({ wrapper: "lab/src/", files: [{ path: "a.c" }] });
  });

  test("refuses an absent path", () => {
    expect(() => submissionAt(join(scratch(), "absent"))).toThrow(UsageError);
  });
});
