import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { asmgrade } from "./support/cli.ts";
import { scratch } from "./support/scratch.ts";
import { needTools } from "./support/tools.ts";

function folderWith(files) {
  const cwd = scratch(files);
  return {
    cwd,
    mips: (command, input = "") => asmgrade([...command.split(" "), "-m", "mips"], { cwd, input }),
    bytes: (file) => readFileSync(join(cwd, file)),
  };
}

const LINES = 3000;

/** Each line as we spell it and as GNU as does, where two-operand `div` is a macro and a branch's number is an address. */
function randomLines() {
  const register = fc.nat(31).map((n) => `$${n}`);
  const label = fc.nat(LINES - 1).map((n) => `L${n}`);
  const offset = fc.integer({ min: -32768, max: 32767 });
  const word = fc.oneof(
    label,
    fc.integer(),
    fc.nat(2 ** 32 - 1).map((n) => `0x${n.toString(16)}`),
  );
  const line = (mnemonics, operands, spell, spellForGnu = spell) =>
    fc.tuple(fc.constantFrom(...mnemonics), ...operands).map(([name, ...values]) => ({
      ours: `${name} ${spell(...values)}`,
      gnu: `${name} ${spellForGnu(...values)}`,
    }));
  const list = (...values) => values.join(", ");
  const lines = fc.oneof(
    line(["add", "sub", "slt", "sltu"], [register, register, register], list),
    line(["mult", "multu"], [register, register], list),
    line(["div", "divu"], [register, register], list, (s, t) => list("$0", s, t)),
    line(["mfhi", "mflo", "jr"], [register], list),
    line(["beq", "bne"], [register, register, label], list),
    line(["beq", "bne"], [register, register, offset], list, (s, t, i) => list(s, t, `. + 4 + 4 * (${i})`)),
    line(["lw", "sw"], [register, offset, register], (t, i, s) => `${t}, ${i}(${s})`),
    line([".word"], [word], list),
  );
  return fc.sample(lines, LINES);
}

test("random programs assemble as GNU as assembles them", (context) => {
  needTools(context, "mips-linux-gnu-as", "mips-linux-gnu-objcopy");
  const lines = randomLines();
  const source = (dialect) => lines.map((line, n) => `L${n}: ${line[dialect]}\n`).join("");
  const { cwd, mips, bytes } = folderWith({
    "ours.asm": source("ours"),
    "gnu.s": `.set noreorder\n.set noat\n${source("gnu")}`,
  });
  execFileSync("mips-linux-gnu-as", ["-EB", "-mips32", "gnu.s", "-o", "gnu.o"], { cwd });
  execFileSync("mips-linux-gnu-objcopy", ["-O", "binary", "-j", ".text", "gnu.o", "gnu.bin"], { cwd });
  expect(mips("asm ours.asm -o ours.bin").stderr).toBe("");
  const words = (file) => lines.map(({ ours }, n) => `${ours}: ${bytes(file).toString("hex", 4 * n, 4 * n + 4)}`);
  expect(words("ours.bin")).toEqual(words("gnu.bin"));
});

test("modules are assembled, linked, converted and run", () => {
  const { mips } = folderWith({
    "main.asm": ".import seven\nlis $4\n.word seven\nlw $3, 0($4)\njr $31\n",
    "data.asm": ".export seven\nseven: .word 7\n",
  });
  expect(mips("asm data.asm -o data.bin")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("line 1 has `.export`"),
  });
  for (const name of ["main", "data"]) mips(`asm ${name}.asm -o ${name}.merl`);
  mips("link main.merl data.merl -o all.merl");
  mips("convert all.merl -o all.bin");
  expect(mips("run all.merl --json").json().registers).toMatchObject({ $3: 7, $4: 28 });
  expect(mips("run all.bin --json").json().registers).toMatchObject({ $3: 7, $4: 16 });
  expect(mips("run all.merl --load-at 0x100 --json").json().registers).toMatchObject({ $3: 7, $4: 0x110 });
});

test("lines and labels follow a source that is loaded elsewhere", () => {
  const { cwd, mips } = folderWith({ "a.asm": "mflo $1\ndiv $1, $0\nself: .word self\n" });
  expect(mips("run a.asm --load-at 400 --dump self --json").json()).toMatchObject({
    message: "faulted on line 2: division by zero",
    memory: { self: [408] },
  });
  expect(asmgrade(["run", "-m", "cr16", "a.asm", "--load-at", "400"], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("cr16 cannot move a program"),
  });
});

test("twoints prompts and reports on stderr, and leaves the rest of stdin to the program", () => {
  const { mips } = folderWith({
    "a.asm": "add $3, $1, $2\nlis $4\n.word 0xffff0000\nlw $5, 4($4)\nsw $5, 12($4)\njr $31\n",
  });
  const { stdout, stderr } = mips("run a.asm --front-end twoints", "-2\n173\nQ");
  const lines = stderr.split("\n");
  expect(stdout).toBe("Q");
  expect(lines.slice(0, 3)).toEqual([
    "Enter value for register 1: Enter value for register 2: Running MIPS program.",
    "MIPS program completed normally.",
    "$01 = 0xfffffffe   $02 = 0x000000ad   $03 = 0x000000ab   $04 = 0xffff0000   ",
  ]);
  expect(lines.slice(9)).toEqual(["$29 = 0x00000000   $30 = 0x01000000   $31 = 0x8123456c   ", ""]);
});
