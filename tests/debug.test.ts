import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { describe, expect, onTestFinished, test } from "vitest";
import { asmgrade, BIN, ROOT } from "./support/cli.ts";
import { scratch } from "./support/scratch.ts";

const FILES = {
  "count.asm": `      movi CELL, r1
      movi 3, r2

LOOP: stor r2, r1
      subi 1, r2
      cmpi 0, r2
      bne LOOP
DONE: buc DONE
CELL: .word 9
`,
  "count.mcs": ":02000000D10528\n:00000001FF\n",
  "spin.asm": "A: addi 1, r1\n   buc A\n",
  "fault.asm": "movi 1, r1\n.word 0x6000\n",
  "echo.asm": "lis $1\n.word 0xffff0004\nlw $2, 0($1)\nsw $2, 8($1)\nlw $2, 0($1)\nsw $2, 8($1)\njr $31\n",
  "input.txt": "hi",
};
const SIGNED = join(ROOT, "assignments/assignment3/private/mistakes/signed.asm");

/** `replies` has the opening, then what each command printed. */
function debug(args, ...commands) {
  const result = asmgrade(["debug", ...args], { cwd: scratch(FILES), input: `${commands.join("\r\n")}\r\n` });
  return { ...result, replies: result.stdout.split(/^\(debug\).*\n/m) };
}

const cr16 = (file, ...flags) => ["-m", "cr16", file, ...flags];

describe("moving", () => {
  test("step shows what changed, an empty line repeats, and back restores all", () => {
    const { replies } = debug(cr16("count.asm", "--fill", "1"), "r", "s", "", "", "p CELL", "back 9", "r", "p CELL");
    expect(replies[3]).toMatch(/set r2: \w+ -> 0003\n=> line 4 /);
    expect([replies[5], replies[8]]).toEqual(["CELL [0007] = 0x0003 (3)\n", "CELL [0007] = 0x0009 (9)\n"]);
    expect(replies[6]).toContain("the start of the run");
    expect(replies[7]).toBe(replies[1]);
  });

  test.each(["3", "LOOP", "0x2", "*2"])("break %s stops each time round, until it is deleted", (where) => {
    const { replies } = debug(cr16("count.asm"), `break ${where}`, "c", "c", "p r2", "delete 1", "c");
    expect([replies[3], replies[4]]).toEqual([expect.stringContaining("Breakpoint 1, line 4"), "r2 = 0x0002 (2)\n"]);
    expect(replies[6]).toContain("halted");
  });

  test("watches stop on a change and outlast a restart", () => {
    const { replies } = debug(cr16("count.asm"), "watch CELL", "c", "c", "restart", "watch r2", "c", "c");
    expect(replies[3]).toContain("CELL [0007]: 0003 -> 0002");
    expect([replies[6], replies[7]]).toEqual([
      expect.stringContaining("Watch 2"),
      expect.stringContaining("0009 -> 0003"),
    ]);
  });

  test("input and output go back with the step", () => {
    const { replies } = debug(["-m", "mips", "echo.asm", "--input", "input.txt"], "c", "back 3", "o", "s 2", "u", "o");
    expect(replies.slice(1).map((reply) => reply.split("\n")[0]?.trim())).toEqual([
      'output "hi"',
      'took back output "i"',
      'output so far "h"',
      'output "i"',
      'took back output "i"',
      'output so far "h"',
    ]);
  });

  test("an endless run stops at the budget, and can be taken back any distance", () => {
    const { replies } = debug(cr16("spin.asm", "--max-steps", "20000"), "c", "back 19990", "p r1");
    expect([replies[1], replies[3]]).toEqual([expect.stringContaining("after 20,000 steps"), "r1 = 0x0005 (5)\n"]);
  });

  test("a fault is named, and the step before it can be undone", () => {
    const { replies } = debug(cr16("fault.asm"), "c", "u", "p r1");
    expect([replies[1], replies[3]]).toEqual([expect.stringContaining("faulted on line 2"), "r1 = 0x0000 (0)\n"]);
  });

  test("Ctrl-C stops the run, not the debugger", async () => {
    const args = [BIN, "debug", ...cr16("spin.asm", "--max-steps", "1000000000000")];
    const child = spawn(process.execPath, args, { cwd: scratch(FILES) });
    onTestFinished(() => void child.kill());
    const closed = once(child, "close");
    child.stdin.end("continue\nprint r0\n");
    const lines = [];
    for await (const line of createInterface({ input: child.stdout })) {
      if (line === "(debug) continue") child.kill("SIGINT");
      lines.push(line);
    }
    expect(lines.join("\n")).toMatch(/Interrupted after[\s\S]*r0 = 0x0000/);
    expect(await closed).toEqual([0, null]);
  });
});

test("list marks the next line and breakpoints; for an object file it disassembles", () => {
  expect(debug(cr16("count.asm"), "b 4", "l").replies[2]).toMatch(/^ => 1 .*movi CELL[\s\S]*^\* {3}4 {2}0002 {2}LOOP/m);
  expect(debug(cr16("count.mcs"), "l").replies[1]).toMatch(/^ => 0000 {2}movi (0x0)?5, r1/);
});

test("a mistyped command is explained, and the session goes on until quit", () => {
  const { status, stderr, replies } = debug(cr16("count.asm"), "stpe", "p CEL", "s x", "b 99", "p CELL:2", "q", "s");
  expect(stderr).toMatch(/did you mean `step`.*\n.*did you mean `CELL`.*\n.*number of steps.*\n.*after line 99/);
  expect([status, replies.slice(5)]).toEqual([0, ["CELL [0007] = 0009 0000\n", ""]]);
});

describe("from a test", () => {
  test("starts from the first failing case, and says why it fails", () => {
    const { replies } = debug(["assignment3", SIGNED], "p L1:3");
    expect(replies[0]).toMatch(/"The example in the statement"[\s\S]*It fails: `L4` should be/);
    expect(replies[1]).toContain("A0A0 AA0A 0A0A");
  });

  test("--case chooses one, and restart sets it up again", () => {
    const args = ["--assignment", "assignment3", SIGNED, "--test", "the largest is second", "--case", "2"];
    const { replies } = debug(args, "c", "restart", "p L1:4");
    expect(replies[0]).toContain("case 2 of 2, which passes");
    expect(replies[3]).toContain("0064 012C 00C8 0000");
  });

  test.each([
    [["--test", "The two smaller words tie"], "is a hidden test"],
    [["--test", "The largest is secnod"], "did you mean `The largest is second`?"],
    [["--test", "It stops", "--case", "2"], "has 1 case"],
    [["--reg", "r1=1"], "leave out --reg"],
  ])("%j is refused", (flags, reason) => {
    const result = debug(["assignment3", SIGNED, ...flags]);
    expect(result).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(reason) });
  });
});
