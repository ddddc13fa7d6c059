import { readFileSync } from "node:fs";
import { studentView } from "@asmgrade/harness/result";
import { describe, expect, test } from "vitest";
import { graded } from "../testing/grading.ts";

/** A program is written on one line, with bars between its own. */
const text = (program) => `${program.replaceAll(" | ", "\n")}\n`;
const from = { from: "solution" };

/** What a program is told, on an assignment whose answers come from `solution`. */
function told(source, { solution, tests, files, ...keys }) {
  const all = { "solution.asm": text(solution), ...files };
  return graded(text(source), tests, {
    repair: true,
    solution: "solution.asm",
    files: all,
    maxSteps: 100_000,
    ...keys,
  });
}

/** The source with a repair's edits made, as a student would make them. */
function mended(source, { edits }) {
  const lines = source
    .split(" | ")
    .concat("")
    .map((line) => ({ above: [], line }));
  for (const { line, before, after } of edits) {
    if (before === undefined) lines[line - 1].above.push(after);
    else lines[line - 1].line = after ?? "";
  }
  return lines.flatMap(({ above, line }) => [...above, line]).join(" | ");
}

const random = (set, expected) => [{ random: { count: 8 }, set, expect: expected }];

const CR16 = {
  machine: "cr16",
  solution: "movi 0, r2 | next: cmpi 0, r1 | beq done | add r1, r2 | subi 1, r1 | buc next | done: lshi 1, r2 | .end",
  tests: random({ registers: { r1: { random: [0, 9] }, r2: 77 } }, { registers: { r2: from } }),
};
const MIPS = {
  machine: "mips",
  solution: "lis $4 | .word 10 | div $1, $4 | mfhi $5 | sub $3, $5, $2 | jr $31",
  tests: random({ registers: { $1: { random: [0, 999] }, $2: { random: [0, 999] } } }, { registers: { $3: from } }),
};
const SICXE = {
  machine: "sicxe",
  solution:
    "P START 0 |  LDX #3 |  LDA T,X |  SUB ONE |  ADD #7 |  STA R | H J H | T RESW 2 | R RESW 1 | ONE WORD 1 |  END P",
  tests: random({ memory: { T: { random: [0, 99], count: 2 } } }, { memory: { R: from } }),
};
const S2 = {
  machine: "s2",
  solution:
    ".c | ld r1 n | sub r2 r1 #5 | jmp ge big | trap print r1 | :big trap print r2 | trap stop r0 | .w | :n 0 | .e",
  tests: random({ memory: { n: { random: [3, 7] } } }, { output: from }),
};
const REPTILE = {
  machine: "reptile",
  solution: ".data | n: 0 | r: 0 | .code |  ldi 0 n |  ld 1 0 |  inc 1 |  add 1 1 1 |  ldi 0 r |  st 0 1 | end jmp end",
  tests: random({ memory: { n: { random: [1, 99] } } }, { memory: { r: from } }),
};
const PEBBLE = {
  machine: "./machine.mjs",
  files: {
    "machine.mjs": readFileSync(new URL("../../../../docs/examples/pebble/machine.mjs", import.meta.url), "utf8"),
  },
  solution: "set b, -1 | again: show a | add a, b | bnz a, again | halt",
  tests: random({ registers: { a: { random: [1, 5] } } }, { output: from }),
};

describe("one slip is found on its line, with its kind", () => {
  test.each([
    ["condition", CR16, "beq done", "bne done", 3],
    ["mnemonic", CR16, "add r1, r2", "sub r1, r2", 4],
    ["register", CR16, "lshi 1, r2", "lshi 1, r1", 7],
    ["label-place", CR16, "movi 0, r2 | next: cmpi", "next: movi 0, r2 | cmpi", 1],
    ["line-order", CR16, "add r1, r2 | subi 1, r1", "subi 1, r1 | add r1, r2", 4],
    ["missing-line", CR16, "subi 1, r1 | ", "", 5],
    ["constant", MIPS, ".word 10", ".word 0x10", 2],
    ["operand-order", MIPS, "$5, $2", "$2, $5", 5],
    ["mnemonic", MIPS, "mfhi", "mflo", 4],
    ["missing-line", { ...MIPS, solution: `${MIPS.solution} | .word 0` }, ".word 10 | ", "", 1],
    ["missing-line", MIPS, "lis $4 | ", "", 1],
    ["missing-line", CR16, "movi 0, r2 | ", "", 1],
    ["missing-line", MIPS, " | jr $31", "", 5],
    ["mode", SICXE, "T,X", "T", 3],
    ["mode", SICXE, "#7", "7", 5],
    ["operand", SICXE, "SUB ONE", "SUB 1", 4],
    ["label", SICXE, "STA R", "STA ONE", 6],
    ["constant", SICXE, "WORD 1", "WORD 2", 10],
    ["condition", S2, "jmp ge", "jmp gt", 4],
    ["mode", S2, "ld r1 n", "ld r1 #n", 2],
    ["extra-line", REPTILE, " inc 1", " inc 1 |  inc 1", 8],
    ["missing-line", REPTILE, " | end jmp end", "", 10],
    ["constant", PEBBLE, "-1", "1", 1],
    ["missing-line", PEBBLE, "add a, b | ", "", 3],
  ])("%s (%#)", async (kind, assignment, right, wrong, line) => {
    const source = assignment.solution.replace(right, wrong);
    const [{ lines, repairs }] = (await told(source, assignment)).diagnoses;
    expect({ kind: repairs[0].kind, line: lines[0] }).toEqual({ kind, line });
    expect(lines.length).toBeLessThanOrEqual(3);
    for (const repair of repairs) {
      const again = await told(mended(source, repair), { ...assignment, seed: 2, repair: false });
      expect(again.score, repair.message).toBe(10);
    }
  });
});

test("the message gives the kind and the line, and only the edit says what to write", async () => {
  const [{ id, message, repairs }] = (await told(CR16.solution.replace("beq", "bne"), CR16)).diagnoses;
  expect([id, message]).toEqual(["repair-condition", "Changing the condition on line 3 makes every test pass."]);
  expect(repairs[0].edits).toEqual([{ line: 3, before: "bne done", after: "beq done" }]);
});

test("with only the public tests, it claims no more than those", async () => {
  const { diagnoses } = await told(MIPS.solution.replace("mfhi", "mflo"), { ...MIPS, publicOnly: true });
  expect(diagnoses[0].message).toBe("Using another instruction on line 4 makes every public test pass.");
});

test("a right program is told nothing", async () => {
  expect(await told(CR16.solution, CR16)).toMatchObject({ score: 10, diagnoses: [], notices: [] });
});

test("a fault that only a hidden test shows gets its line, and no input", async () => {
  const on = (r1) => ({ set: { registers: { r1 } }, expect: { registers: { r2: from } } });
  const tests = [on(3), { ...on(0x8123), hidden: true }];
  const solution = "movi 0, r2 | cmpi 9, r1 | bhi small | movi 1, r2 | small: .end";
  const [diagnosis] = (await told(solution.replace("bhi", "bgt"), { solution, tests })).diagnoses;
  expect(diagnosis).toMatchObject({ lines: expect.arrayContaining([3]), example: undefined });
  expect(JSON.stringify(diagnosis)).not.toMatch(/8123|33059/);
});

test("a program may count on zeros, even past the line where it faults", async () => {
  const solution = "lis $4 | .word 2 | div $1, $4 | mflo $5 | add $3, $3, $5 | jr $31";
  const [{ lines }] = (await told(solution.replace(".word 2", ".word 0"), { ...MIPS, solution })).diagnoses;
  expect(lines[0]).toBe(2);
});

test("an edit that brings in a value which only a hidden test has is for staff alone", async () => {
  const on = ($1) => ({ set: { registers: { $1 } }, expect: { registers: { $3: from } } });
  const solution = "lis $4 | .word 31337 | add $3, $0, $0 | bne $1, $4, out | add $3, $4, $0 | out: jr $31";
  const tests = [on(5), { ...on(31337), hidden: true }];
  const result = await told(solution.replace("31337", "31338"), { machine: "mips", solution, tests });
  expect(result.diagnoses[0].repairs[0].edits).toEqual([{ line: 2, before: ".word 31338", after: ".word 31337" }]);
  expect(JSON.stringify(studentView({ ...result, hints: "edit" }))).not.toContain("31337");
});

test("a repair may not count on zeros beyond an array", async () => {
  const solution =
    "add $3, $0, $0 | lis $4 | .word 4 | lis $6 | .word 1 | next: beq $2, $0, out | lw $5, 0($1) | add $3, $3, $5 | add $1, $1, $4 | sub $2, $2, $6 | beq $0, $0, next | out: jr $31";
  const tests = random(
    { frontEnd: { name: "array", values: [2, { random: [1, 99] }, { random: [1, 99] }] } },
    { registers: { $3: from } },
  );
  const [{ repairs }] = (await told(solution.replace("sub $2, $2, $6 | ", ""), { machine: "mips", solution, tests }))
    .diagnoses;
  expect(new Set(repairs.map(({ kind }) => kind))).toEqual(new Set(["missing-line"]));
});

test("a forgotten save is put back, though the register holds nothing of the test's", async () => {
  const solution = "f: sw $4, -4($30) | add $4, $1, $1 | add $3, $4, $4 | lw $4, -4($30) | jr $31";
  const tests = [{ call: { label: "f", arguments: [5] }, expect: { result: 20, convention: true } }];
  const source = solution.replace("sw $4, -4($30) | ", "");
  const [{ repairs }] = (await told(source, { machine: "mips", solution, tests })).diagnoses;
  expect(repairs[0].edits).toContainEqual({ line: 1, after: "f: sw $4, -4($30)" });
});

test("one wrong idea on two lines is one repair", async () => {
  const solution = "mov r1, r3 | lshi -1, r3 | lshi -1, r2 | add r2, r3 | .end";
  const tests = random(
    { registers: { r1: { random: [0, 999] }, r2: { random: [0, 999] } } },
    { registers: { r3: from } },
  );
  const [{ message }] = (await told(solution.replaceAll("-1", "1"), { solution, tests })).diagnoses;
  expect(message).toBe("Changing a constant on lines 2 and 3 makes every test pass.");
});

describe("with two slips", () => {
  const solution = "add r1, r2 | xor r1, r3 | .end";
  const source = "sub r1, r2 | xor r3, r1 | .end";
  const set = { registers: { r1: { random: [1, 999] }, r2: { random: [1, 999] }, r3: { random: [1, 999] } } };

  test("an edit that mends a whole test is partial, and the search goes on from it", async () => {
    const tests = [...random(set, { registers: { r2: from } }), ...random(set, { registers: { r3: from } })];
    const { diagnoses } = await told(source, { solution, tests });
    expect(diagnoses.map(({ lines, repairs: [{ partial }] }) => [lines[0], partial]).sort()).toEqual(
      expect.toSatisfy(([a, b]) => a[0] === 1 && b[0] === 2 && a[1] !== b[1]),
    );
    expect(diagnoses[0].message).toContain("makes 1 more test pass, though not all.");
    expect(diagnoses[1].message).toMatch(/^After that, .* makes every test pass\.$/);
  });

  test("edits that mend nothing alone are found as a pair", async () => {
    const tests = random(set, { registers: { r2: from, r3: from } });
    const [{ id, lines, repairs }] = (await told(source, { solution, tests })).diagnoses;
    expect([id, lines.toSorted()]).toEqual(["repair-two-changes", [1, 2]]);
    expect((await told(mended(source, repairs[0]), { solution, tests })).score).toBe(10);
  });
});

test("a design far slower than the solution is repaired, as its own runs show how long it takes", async () => {
  const solution = "add r1, r2 | .end";
  const slow = "next: cmpi 0, r1 | beq done | addi 1, r2 | subi 1, r1 | buc next | done: .end";
  const tests = random({ registers: { r1: { random: [2000, 9000] }, r2: 5 } }, { registers: { r2: from } });
  const [{ lines }] = (await told(slow.replace("addi 1", "addi 2"), { solution, tests })).diagnoses;
  expect(lines[0]).toBe(3);
});

describe("no repair is claimed", () => {
  const NOTHING = { diagnoses: [], notices: [expect.objectContaining({ code: "no-repair" })] };
  const solution = "mult $1, $1 | mflo $3 | mult $3, $1 | mflo $3 | add $3, $3, $1 | jr $31";
  const constant = "lis $3 | .word 9 | jr $31";
  const cube = { machine: "mips", solution };

  test("when it fits a listed case and no other input", async () => {
    const tests = [{ set: { registers: { $1: 2 } }, expect: { registers: { $3: 10 } } }];
    expect(await told(constant, { ...cube, tests })).toMatchObject(NOTHING);
    const withoutSolution = await graded(text(constant), tests, { machine: "mips", repair: true });
    expect(withoutSolution.diagnoses[0].lines).toEqual([2]);
  });

  test("when it fits a random test's cases and not fresh ones", async () => {
    const tests = [
      { random: { count: 1 }, set: { registers: { $1: { random: [1, 2] } } }, expect: { registers: { $3: from } } },
    ];
    expect(await told(constant, { ...cube, tests })).toMatchObject(NOTHING);
  });

  test("when it works only while registers hold junk", async () => {
    const tests = [{ set: { registers: { $1: 5 } }, expect: { registers: { $1: 5 }, stop: "halt" } }];
    // With `bne` it would skip all its work, but only because `$9` is not 0.
    const source = "beq $9, $0, out | sub $1, $1, $1 | lis $1 | .word 80 | out: jr $31";
    const { diagnoses } = await graded(text(source), tests, { machine: "mips", fill: "random", repair: true });
    expect(diagnoses.map(({ id, repairs }) => [id, repairs])).toEqual([["unset-value", undefined]]);
  });

  test("when it would break a rule about the program's text", async () => {
    const tests = [...MIPS.tests, { check: { forbidden: ["mfhi"] } }];
    expect(await told(MIPS.solution.replace("mfhi", "mflo"), { ...MIPS, tests })).toMatchObject(NOTHING);
  });
});

test("a module's instruction that throws on a candidate's values costs only that candidate", async () => {
  const half = `{ name: "half", format: "X", xop: 20, operands: ["r1", "r2"], run(cpu, { r1, r2 }) {
    if (cpu.get(r2) % 2) throw new Error("odd");
    cpu.set(r1, cpu.get(r2) / 2);
  } }`;
  const files = { "machine.mjs": `export default ({ extendS2 }) => extendS2({ instructions: [${half}] });` };
  const solution = ".c | mul r2 r1 #6 | half r3 r2 | add r3 r3 r1 | trap stop r0 | .e";
  const tests = random({ registers: { r1: { random: [1, 99] } } }, { registers: { r3: from } });
  const result = await told(solution.replace("add", "xor"), { machine: "./machine.mjs", files, solution, tests });
  expect(result).toMatchObject({ notices: [], diagnoses: [{ id: "repair-mnemonic" }] });
});
