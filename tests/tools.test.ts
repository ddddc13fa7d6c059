import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { asmgrade, ROOT } from "./support/cli.ts";
import { scratch } from "./support/scratch.ts";

const DOUBLE = `ENTER: movi CELL, r1
       load r2, r1
       add r2, r2
       stor r2, r1
DONE:  buc DONE
CELL:  .word 21
`;

const FILES = {
  "double.asm": DOUBLE,
  "wide.asm": Buffer.from(`\uFEFF${DOUBLE.replaceAll("\n", "\r\n")}`, "utf16le"),
  "typo.asm": "  laod r1, r2\n  buc nowhere\n",
  "spin.asm": "A: addi 1, r1\n   buc A\n",
  "fall.asm": "movi 1, r1\n.word 0x6000\n",
  "report.asm": "%PDF-1.7",
  "gaps.mcs": ":02000000D10528\n:020200000007F5\n:00000001FF\n",
  "broken.mcs": ":02000000D10529\n:00000001FF\n",
  "twice.asm": "jr $31\ntwice: add $3, $1, $1\njr $31\n",
  "junk.asm": "movi 0x70, r1\nload r2, r1\nDONE: buc DONE\n",
  "imports.asm": "lis $1\n.import far\n.word far\n",
  "outside.sic": "A START 0\n EXTREF FAR\n WORD FAR\n END\n",
  "sections.sic": "A START 0\n EXTREF FAR\n WORD FAR\nB CSECT\n EXTDEF FAR\nFAR WORD 7\n END\n",
  "count.txt": ".code\n ldi 1 3\nagain dec 1\n jz end\n jmp again\nend jmp end\n",
};

/** A folder of the files above, and a way to type commands in it. */
function terminal() {
  const cwd = scratch(FILES);
  return {
    type: (command, input = "") => asmgrade(command.split(" "), { cwd, input }),
    has: (file) => existsSync(join(cwd, file)),
    read: (file) => readFileSync(join(cwd, file), "utf8"),
  };
}

describe("asm", () => {
  test.for([
    ["out.sym", "symbols"],
    ["OUT.LST", "listing"],
  ])("writes to %s what its extension says", ([file, format]) => {
    const { type, read } = terminal();
    type(`asm -m cr16 double.asm -o ${file}`);
    expect(read(file)).toBe(type(`asm -m cr16 double.asm --format ${format}`).stdout);
  });

  test("prints a listing, and nothing on stderr", () => {
    const { status, stdout, stderr } = terminal().type("asm -m cr16 -", DOUBLE);
    expect([status, stdout.split("\n")[0], stderr]).toEqual([0, "0000: D105   ENTER: movi CELL, r1", ""]);
  });

  test("--json gives the image and symbols, however the file was saved", () => {
    expect(terminal().type("asm --machine cr16 wide.asm --json").json()).toEqual({
      image: [{ at: 0, data: "D105420102524241CE000015" }],
      symbols: { ENTER: 0, DONE: 4, CELL: 5 },
      diagnostics: [],
    });
  });

  test("errors are underlined on stderr, and no output is written", () => {
    const { type, has } = terminal();
    const { status, stdout, stderr } = type("asm -m cr16 typo.asm -o out.mcs");
    expect([status, stdout, has("out.mcs")]).toEqual([1, "", false]);
    expect(stderr).toMatch(/typo.asm:1:3.*`laod`[\s\S]*\^\^\^\^[\s\S]*did you mean `load`[\s\S]*typo.asm:2:7/);
  });

  test.each([
    ["typo.asm", [1, 2]],
    ["report.asm", [1]],
  ])("--json also reports the failure of %s", (file, lines) => {
    const { status, json } = terminal().type(`asm -m cr16 ${file} --json`);
    expect([status, json().image, json().diagnostics.map(({ line }) => line)]).toEqual([1, [], lines]);
  });
});

describe("a word that waits for a symbol", () => {
  test.each([
    "mips imports.asm -f binary",
    "mips imports.asm -f ihex",
    "mips imports.asm -f words",
    "sicxe outside.sic -f ihex",
  ])("asm -m %s is refused", (args) => {
    const { type, has } = terminal();
    expect(type(`asm -m ${args} -o out`)).toMatchObject({ status: 1, stderr: expect.stringMatching(/far|`.import`/i) });
    const { status, json } = type(`asm -m ${args} -o out --json`);
    expect([status, has("out"), json().diagnostics.at(-1).message]).toEqual([
      1,
      false,
      expect.stringMatching(/far|`.import`/i),
    ]);
  });

  test("convert and link refuse it too", () => {
    const { type } = terminal();
    type("asm -m mips imports.asm -o part.merl");
    for (const command of ["convert -m mips part.merl --to ihex", "link -m mips part.merl -f words"]) {
      expect(type(command)).toMatchObject({ status: 1, stdout: "", stderr: expect.stringContaining("`far`") });
    }
  });

  test("is filled in when another section of the file defines the symbol", () => {
    expect(terminal().type("asm -m sicxe sections.sic -f words").stdout).toBe("000003\n000007\n");
  });
});

describe("run", () => {
  test("--call enters a subroutine and stops when it returns", () => {
    const outcome = terminal().type("run -m mips twice.asm --call twice --reg $1=21 --fill 3 --trace --json").json();
    expect(outcome).toMatchObject({ stop: "halt", steps: 2, registers: { $3: 42 } });
  });

  test("--fill shows the same junk to the program and in a dump, read or not", () => {
    const { type } = terminal();
    const { registers, memory } = type("run -m cr16 junk.asm --fill 3 --dump 0x70:1 --trace --json").json();
    const unread = type("run -m cr16 junk.asm --fill 3 --dump 0x70:1 --max-steps 0 --json").json();
    expect([registers.r2, registers.r9]).not.toContain(0);
    expect([memory["0x70"], unread.memory["0x70"]]).toEqual([[registers.r2], [registers.r2]]);
  });

  test("a replay command gives the value that the report shows", () => {
    const cwd = scratch({ "a.asm": readFileSync(join(ROOT, "assignments/assignment3/private/mistakes/signed.asm")) });
    const { detail } = asmgrade(["check", "assignment3", "a.asm", "--json"], { cwd })
      .json()
      .tests.find(({ status }) => status === "failed");
    const { memory } = asmgrade([...detail.replay.split(" ").slice(1), "--json"], { cwd }).json();
    expect(memory.L4).toEqual([Number.parseInt(detail.comparisons[0].actual, 16)]);
  });

  test("--machine takes an assignment", () => {
    expect(terminal().type("run -m assignment3 double.asm --json").json().registers.r2).toBe(42);
  });

  test.each([
    ["reptile-handout", "count.txt", "logisim"],
    ["mips", "twice.asm", "binary"],
    ["mips", "twice.asm", "merl"],
  ])("%s knows %s as %s by its content", (machine, source, format) => {
    const { type } = terminal();
    type(`asm -m ${machine} ${source} -f ${format} -o RAM`);
    expect(type(`run -m ${machine} RAM --json`).json().stop).toBe("halt");
  });

  test("sets and dumps state by label or number", () => {
    const { status, json } = terminal().type(
      "run -m cr16 double.asm --reg rA=-1 --mem CELL=0x8001,7 --dump CELL:2 --dump 0x5:1 --json",
    );
    expect(status).toBe(0);
    expect(json()).toMatchObject({ stop: "halt", steps: 4, registers: { r2: 2, r10: 0xffff }, stdout: "" });
    expect(json().memory).toEqual({ CELL: [2, 7], "0x5": [2] });
  });

  test.each([
    ["spin.asm --max-steps 50", "step-limit", "going round lines 1 and 2"],
    ["fall.asm", "fault", "faulted on line 2: the word 6000"],
  ])("%s exits 1 and says where", (args, stop, message) => {
    const { type } = terminal();
    expect(type(`run -m cr16 ${args}`)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
    expect(type(`run -m cr16 ${args} --json`).json().stop).toBe(stop);
  });

  test("--trace shows the state around each step and stars what changed", () => {
    const steps = terminal()
      .type("run -m cr16 double.asm --trace")
      .stdout.split(/^(?=step)/m);
    expect(steps.map((step) => step.match(/\S+\*/g))).toEqual([["r1=0005*"], ["r2=0015*"], ["r2=002A*"], ["002A*"]]);
    expect(steps[2]).toMatch(/line 3: add r2, r2\n +before .*r2=0015[\s\S]*after /);
  });

  test("--trace leaves the JSON alone on stdout", () => {
    const { json, stderr } = terminal().type("run -m cr16 double.asm --trace --json");
    expect([json().steps, stderr]).toEqual([4, expect.stringContaining("step 4")]);
  });

  test("an object file halts at the end of its code, though data lies above", () => {
    const outcome = terminal().type("run -m cr16 --from ihex gaps.mcs --json").json();
    expect(outcome).toMatchObject({ stop: "halt", steps: 1, registers: { r1: 5 } });
  });
});

describe("disasm and convert", () => {
  test("a program survives the trip through both", () => {
    const { type, read } = terminal();
    type("asm -m cr16 double.asm -o first.mcs");
    type("convert -m cr16 first.mcs --to words -o words.mem");
    type("disasm -m cr16 words.mem -o back.asm");
    expect(read("words.mem")).toBe("D105\n4201\n0252\n4241\nCE00\n0015\n");
    expect(type("asm -m cr16 back.asm --format ihex").stdout).toBe(read("first.mcs"));
  });

  test("a Logisim image needs no extension", () => {
    const { type, read } = terminal();
    type("asm -m reptile-handout count.txt -o RAM");
    expect(read("RAM")).toBe("v2.0 raw\n1001\n0003\n7709\n4001\n5ffd\n5fff\n");
    expect(type("disasm -m reptile --option encoding=listing RAM").stdout).toContain("L002    dec 1");
  });
});

test.each([
  ["convert -m cr16 broken.mcs --to words", 1, "broken.mcs:1:14: error: the checksum is 29, but should be 28"],
  ["run -m cr16 typo.asm", 1, "typo.asm has 2 errors"],
  ["asm double.asm", 2, "--machine"],
  ["asm -m cr61 double.asm", 2, "did you mean `cr16`?"],
  ["asm -m asignment3 double.asm", 2, "did you mean `assignment3`?"],
  ["asm -m cr16 absent.asm", 2, "absent.asm"],
  ["asm -m cr16 double.asm --format logisim", 2, "cr16 has no format `logisim`"],
  ["asm -m cr16 double.asm --option lshi=left", 2, "must be sign-magnitude or twos-complement"],
  ["asm -m cr16 double.asm --option lshi", 2, "KEY=VALUE"],
  ["run -m cr16 double.asm --reg r16=1", 2, "there is no register `r16`"],
  ["run -m cr16 double.asm --reg r1=65536", 2, "does not fit in 16 bits"],
  ["run -m cr16 double.asm --mem CEL=1", 2, "did you mean `CELL`?"],
  ["run -m cr16 double.asm --dump 0xFFFF:2", 2, "outside memory"],
  ["run -m cr16 double.asm --max-steps lots", 2, "--max-steps"],
  ["run -m cr16 double.asm --call ENTRE --link r14", 2, "did you mean `ENTER`?"],
  ["run -m cr16 double.asm --call ENTER --link r99", 2, "--link: there is no register `r99`"],
  ["run -m cr16 double.asm --stack r15", 2, "go with --call"],
  ["convert -m cr16 gaps.mcs", 2, "add --to"],
  ["disasm -m cr16 double.asm", 2, "add --from"],
])("%s exits %i with a plain reason", (command, status, reason) => {
  const result = terminal().type(command);
  expect(result).toMatchObject({ status, stdout: "", stderr: expect.stringContaining(reason) });
  expect(result.stderr).not.toMatch(/^\s+at /m);
});
