import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { contentsOf, undiagnosed } from "@asmgrade/harness";
import fc from "fast-check";
import { expect, test } from "vitest";
import { scratch } from "../../../../tests/support/scratch.ts";
import { gradeAll } from "../class-runner.ts";
import { DiskCache, decodeEntry, encodeEntry } from "./disk-cache.ts";

const [KEY, OTHER_KEY] = ["a".repeat(64), "b".repeat(64)];

const gradings = fc.record({
  score: fc.nat(100),
  tests: fc.array(fc.record({ name: fc.string({ unit: "binary" }) }, { noNullPrototype: true })),
});

function cacheIn(path) {
  const folder = { path, scratchFile: () => join(path, "scratch") };
  return new DiskCache(folder, { context: "", assignmentFolder: path, trustEarlier: true });
}

const damages = fc.oneof(
  fc
    .nat()
    .map((bit) => (bytes) => bytes.map((byte, at) => byte ^ (at === (bit >> 3) % bytes.length ? 1 << (bit % 8) : 0))),
  fc.nat().map((length) => (bytes) => bytes.subarray(0, length % bytes.length)),
  fc.uint8Array({ minLength: 1 }).map((more) => (bytes) => Buffer.concat([bytes, more])),
  fc.constant((bytes) => JSON.stringify(JSON.parse(bytes).grading)),
);

test("an entry is read as it was written, and not once it is damaged or under another name", () => {
  const path = scratch();
  const [entry, other] = [KEY, OTHER_KEY].map((key) => join(path, ".asmgrade/cache", key));
  fc.assert(
    fc.property(gradings, damages, (grading, damage) => {
      cacheIn(path).set(KEY, JSON.stringify(grading));
      expect(cacheIn(path).get(KEY)).toEqual(grading);
      const bytes = readFileSync(entry);
      writeFileSync(other, bytes);
      writeFileSync(entry, damage(bytes));
      expect([cacheIn(path).get(KEY), cacheIn(path).get(OTHER_KEY)]).toEqual([undefined, undefined]);
    }),
  );
});

test("no single bit of an entry can flip unnoticed", () => {
  const bytes = encodeEntry(KEY, '{"score":10,"tests":[{"name":"é\uFFFD"}]}');
  for (let bit = 0; bit < 8 * bytes.length; bit++) {
    const flipped = Buffer.from(bytes);
    flipped[bit >> 3] ^= 1 << (bit % 8);
    expect(decodeEntry(KEY, flipped)).toBeUndefined();
  }
});

test("a folder in an entry's place costs only that entry", () => {
  const cache = cacheIn(scratch());
  mkdirSync(join(cache.path, KEY));
  for (const key of [KEY, OTHER_KEY]) cache.set(key, "{}");
  expect([cache.get(KEY), cache.get(OTHER_KEY), cache.writeFault]).toEqual([undefined, {}, "EISDIR"]);
  rmSync(cache.path, { recursive: true });
  expect(() => cache.prune()).not.toThrow();
});

const FLAG = { message: "A library is absent.", needsReview: true };

test.each([
  ["a native program's doubtful zero is run again", "gcc 14", 0, FLAG, 2],
  ["so is any mark of one that is held back", "gcc 14", 5, { ...FLAG, holdsMark: true }, 2],
  ["so is one whose diagnosis failed", "gcc 14", 5, undiagnosed("the disk is full"), 2],
  ["and a simulated program whose diagnosis was stopped", "", 5, undiagnosed("it took too long"), 2],
  ["a native program's plain zero is not", "gcc 14", 0, { message: "It does not compile." }, 1],
  ["nor is a doubtful zero that no host can affect", "", 0, FLAG, 1],
])("%s", async (_, host, score, notice, expectedRuns) => {
  const path = scratch();
  const grading = JSON.stringify({ status: "graded", score, notices: [notice] });
  let runs = 0;
  const workers = { capacity: 1, grade: async () => ++runs && { grading, host } };
  const submission = { id: "a", open: async () => contentsOf({ "main.c": "" }) };
  for (const _ of [1, 2]) await gradeAll([submission], { workers, facts: { host }, cache: cacheIn(path) }, () => {});
  expect(runs).toBe(expectedRuns);
});
