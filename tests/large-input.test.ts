import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { asmgrade } from "./support/cli.ts";
import { scratch } from "./support/scratch.ts";

describe.for(["long.asm", "-"])("a source read from %s", (file) => {
  function assemble(input) {
    const cwd = scratch({ "long.asm": input });
    return { cwd, ...asmgrade(["asm", "-m", "mips", file, "-o", "long.bin"], { cwd, input }) };
  }

  test("arrives whole, however many reads it takes", () => {
    const words = Array.from({ length: 50_000 }, (_, index) => index);
    const { cwd } = assemble(words.map((word) => `.word ${word}`).join("\n"));
    expect(readFileSync(join(cwd, "long.bin")).equals(Buffer.from(Uint32Array.from(words).buffer).swap32())).toBe(true);
  });

  test("is refused for its size only past 64 MB", () => {
    const ofSize = (size) => assemble(Buffer.alloc(size, "%PDF-")).stderr;
    expect(ofSize(2 ** 26)).toContain("a PDF document");
    expect(ofSize(2 ** 26 + 1)).toContain("is over the limit of 64 MB");
  });
});
