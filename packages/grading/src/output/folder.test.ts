import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { scratch } from "../../../../tests/support/scratch.ts";
import { OutputFolder } from "./folder.ts";

const disk = vi.hoisted(() => ({ code: undefined }));
vi.mock("node:fs", async (original) => {
  const fs = await original();
  function mkdirSync(path, options) {
    if (!disk.code) return fs.mkdirSync(path, options);
    // As Node does.
    const code = options?.recursive ? "ENOENT" : disk.code;
    throw Object.assign(new Error(code), { code, syscall: "mkdir" });
  }
  return { ...fs, mkdirSync };
});

test.for([
  ["EROFS", "UsageError", "read-only"],
  ["ENOSPC", "HostError", "the disk is full"],
])("an output folder that cannot be made for %s says why", async ([code, name, words], { onTestFinished }) => {
  const folder = scratch();
  disk.code = code;
  onTestFinished(() => (disk.code = undefined));
  const opening = OutputFolder.open(join(folder, "marks/week1"), () => {});
  await expect(opening).rejects.toMatchObject({ name, message: expect.stringContaining(words) });
});
