// What the parsed statement promises on every machine, a module's own among them.
import { readFileSync } from "node:fs";
import {
  assemble,
  assembleStatements,
  parseSource,
  printStatements,
  statementBeside,
  withBody,
  withLabels,
  withOperands,
  withText,
} from "@asmgrade/assembler";
import { hasErrors, textAt } from "@asmgrade/base";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { configure, MACHINES } from "./index.ts";
import { assembled, machineNamed, mutationsOf, sampleOf } from "./testing/machines.ts";
import { machineFromModule } from "./toolkit/index.ts";

const PEBBLE = new URL("../../../docs/examples/pebble/", import.meta.url);
const pebble = configure(await machineFromModule("pebble", () => import(new URL("machine.mjs", PEBBLE).href)));

const LANGUAGES = [
  ...MACHINES.map(({ name, examples }) => {
    const machine = machineNamed(name);
    return { name, machine, sources: [sampleOf(machine), ...examples.programs.map(({ source }) => source)] };
  }),
  { name: "pebble", machine: pebble, sources: [readFileSync(new URL("countdown.asm", PEBBLE), "utf8")] },
];

const textsOf = (tokens) => tokens.map(({ text }) => text);
const partsOf = ({ labels, head, operands }) => ({
  labels: textsOf(labels),
  head: head?.text,
  operands: textsOf(operands),
});

function deepFrozen(value) {
  if (typeof value === "object") for (const inner of Object.values(Object.freeze(value))) deepFrozen(inner);
  return value;
}

describe.each(LANGUAGES)("$name", ({ machine, sources }) => {
  const { dialect } = machine;
  const programs = sources.map((source) => deepFrozen(parseSource(source, dialect)));
  const isInstruction = ({ head }) => head?.kind === "mnemonic";

  /** A program, the index of one of its instructions, and any instruction of it to take parts from. */
  const choices = fc.constantFrom(...programs).chain((program) => {
    const indexes = program.flatMap((statement, index) => (isInstruction(statement) ? index : []));
    const instructions = program.filter(isInstruction);
    return fc.record({
      program: fc.constant(program),
      at: fc.constantFrom(...indexes),
      other: fc.constantFrom(...instructions),
    });
  });

  /** Edited statements must assemble as their printed source does. Gives whether that is without an error. */
  function isAccepted(statements) {
    const outcomeOf = ({ object, diagnostics }) => [object, diagnostics.map(({ code }) => code).sort()];
    const printed = assemble(printStatements(statements), dialect);
    expect(outcomeOf(assembleStatements(statements, dialect))).toEqual(outcomeOf(printed));
    return !hasErrors(printed.diagnostics);
  }

  test("any text prints back as its lines, and its statements assemble as it does", () => {
    fc.assert(
      fc.property(mutationsOf(sources[0]), (source) => {
        const statements = deepFrozen(parseSource(source, dialect));
        const { lines, object, diagnostics } = assemble(source, dialect);
        expect(printStatements(statements)).toBe(lines.map((line) => `${line}\n`).join(""));
        expect(assembleStatements(statements, dialect)).toMatchObject({ lines, object, diagnostics });
        for (const { source, tokens, operands } of statements) {
          for (const part of [...tokens, ...operands]) expect(textAt(source.text, part)).toBe(part.text);
        }
      }),
    );
  });

  test("a valid instruction's operands are typed, and its registers and numbers have values", () => {
    const operands = programs
      .flat()
      .filter(isInstruction)
      .flatMap((statement) => statement.operands);
    expect(operands.filter(({ kind }) => kind === "invalid" || kind === "punctuation")).toEqual([]);
    const valued = operands.filter(({ kind }) => kind === "register" || kind === "number");
    expect(new Set(valued.map(({ value }) => typeof value))).toEqual(new Set(["number"]));
  });

  test("an edit changes only the part that it names", () => {
    fc.assert(
      fc.property(choices, fc.nat(), fc.nat(99), ({ program, at, other }, choice, number) => {
        const statement = program[at];
        const parts = partsOf(statement);
        const check = (edited, change) => {
          expect(partsOf(edited)).toEqual({ ...parts, ...change });
          expect(edited.comment?.text).toBe(statement.comment?.text);
          isAccepted(program.with(at, edited));
        };
        check(withLabels(statement, [], dialect), { labels: [] });
        check(withLabels(statement, ["fresh"], dialect), { labels: ["fresh"] });
        if (parts.operands.length === 0 || other.operands.length === 0) return;
        check(withText(statement, statement.head, other.head.text, dialect), { head: other.head.text });
        for (const operands of [parts.operands.toReversed(), textsOf(other.operands)]) {
          check(withOperands(statement, operands, dialect), { operands });
        }
        const index = choice % parts.operands.length;
        for (const text of [String(number), other.operands[0].text]) {
          const edited = withText(statement, statement.operands[index], text, dialect);
          check(edited, { operands: parts.operands.with(index, text) });
        }
      }),
    );
  });

  test("an instruction that is rebuilt from its parts, given a label, inserted, deleted or moved is accepted", () => {
    fc.assert(
      fc.property(choices, ({ program, at }) => {
        const statement = program[at];
        const { labels, head, operands } = partsOf(statement);
        const copy = withOperands(statementBeside(statement, ` ${head}`, dialect), operands, dialect);
        const rebuilt = program.with(at, withLabels(copy, labels, dialect));
        expect(assembled(machine, printStatements(rebuilt)).object).toEqual(
          assembleStatements(program, dialect).object,
        );
        const inserted = program.toSpliced(at + 1, 0, withLabels(copy, ["fresh"], dialect));
        expect(isAccepted(inserted)).toBe(true);
        expect(isAccepted(inserted.with(at + 1, withBody(copy, "", dialect)))).toBe(true);
        if (isInstruction(program[at + 1] ?? {})) isAccepted(program.toSpliced(at, 2, program[at + 1], statement));
      }),
    );
  });
});

test.each([
  ["cr16", "top: addi -0x1, R15 ; c", "top", "addi", "number, register 15"],
  ["mips", "a: b: lw $3, -4($30)", "a b", "lw", "register 3, memory"],
  ["reptile", "top ldi 1, 2", "top", "ldi", "register 1, number 2"],
  ["reptile", "size: 0x10", "size", undefined, "number 16"],
  ["s2", ".a 9 .c :go jmp lt @top", "go", "jmp", "keyword 3, @ symbol"],
  ["sicxe", "10 TOP +LDA #5,X wait", "TOP", "+LDA", "# number 5, register 1"],
  ["sicxe", " WORD *,A-B,C'a,b',", "", "WORD", "location, expression, string, invalid"],
  ["sic", "COPY START 1000", "COPY", "START", "number 4096"],
])("%s: %s", (name, text, ...expected) => {
  const { labels, head, operands } = machineNamed(name).dialect.parse({ number: 1, text });
  const shown = operands.map(({ mark, kind, value }) => [mark, kind, value].join(" ").trim());
  expect([textsOf(labels).join(" "), head?.text, shown.join(", ")]).toEqual(expected);
});
