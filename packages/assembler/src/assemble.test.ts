import { MAX_DIAGNOSTICS } from "@asmgrade/base";
import { expect, test } from "vitest";
import {
  Assembler,
  assemble,
  assembleStatements,
  lexer,
  parseSource,
  placementsByLine,
  symbolValues,
  withText,
} from "./index.ts";
import { SOURCE_LIMITS } from "./source-text.ts";

const tokenize = lexer({ number: /-?\d+/, symbol: /\w+/ });
const BYTE = { min: 0, max: 255, what: "a byte" };

const FILES = { inner: "byte 1\nbyte 256", outer: "label twice\ninclude inner" };

/** A language with one line for each of the engine's steps: a word, and its operand. */
const STEPS = {
  label: (asm, token) => asm.defineLabel(token),
  byte: (asm, token) => asm.word(token, () => asm.valueWithin(BYTE, token)),
  skip: (asm, token) => asm.reserve(token, Number(token.text)),
  fill: (asm, token) => asm.data(token, Number(token.text), () => Array(Number(token.text)).fill(0)),
  org: (asm, token) => asm.setOrigin(Number(token.text)),
  early: (asm, token) => asm.lookUpEarlier(token, "early"),
  block: (asm, token) => asm.useBlock(token?.text ?? ""),
  section: (asm) => asm.startSection(),
  end: (asm) => Object.assign(asm, { ended: true }),
  include(asm, token) {
    const origin = { file: token.text, expansion: token };
    for (const statement of parseSource(FILES[token.text], dialect, origin)) emit(asm, statement);
  },
};

const emit = (asm, { head, operands }) => STEPS[head?.text]?.(asm, operands[0]);

const dialect = {
  geometry: { unitBits: 8, unitsPerWord: 1, size: 1000 },
  parse(source) {
    const tokens = tokenize(source);
    return { source, tokens, labels: [], head: tokens[0], operands: tokens.slice(1) };
  },
  emitter: (asm) => ({ emit: (statement) => emit(asm, statement) }),
};

const build = (steps, Engine) => assemble(steps.replaceAll("; ", "\n"), dialect, Engine);
const problems = (steps) => build(steps).diagnostics.map(({ line, message }) => `${line}: ${message}`);

test("a label may be used before its line, and reserved space is left out of the image", () => {
  const assembly = build("org 4; byte last; skip 2; label last; byte 1; end; byte 999");
  expect(assembly.diagnostics).toEqual([]);
  expect(assembly.image).toEqual([
    { at: 4, units: [7] },
    { at: 7, units: [1] },
  ]);
  expect([assembly.end, [...placementsByLine(assembly).keys()]]).toEqual([8, [2, 3, 5]]);
});

test("an address leads back to its line", () => {
  const { placementAt } = build("org 5; skip 3; org 1; fill 2; org 6; byte 0");
  const lines = [0, 1, 2, 3, 5, 6, 7, 8].map((address) => placementAt(address)?.span.line);
  expect(lines).toEqual([undefined, 4, 4, undefined, 2, 6, 2, undefined]);
});

test("so it does when the lines are in order of address, with gaps and lines of no size", () => {
  const { placementAt } = build("org 1; fill 2; skip 0; org 4; skip 0; skip 2; byte 0; skip 0");
  const lines = [0, 1, 2, 3, 4, 5, 6, 7].map((address) => placementAt(address)?.span.line);
  expect(lines).toEqual([undefined, 2, 2, undefined, 6, 6, 7, undefined]);
});

test("blocks are laid end to end, and their labels move with them", () => {
  const assembly = build("block data; label x; byte 9; block; byte x; block data; label y; byte 8; block; byte y");
  expect(assembly.image).toEqual([{ at: 0, units: [2, 3, 9, 8] }]);
  expect(Object.fromEntries(symbolValues(assembly))).toEqual({ x: 2, y: 3 });
});

test("a section has its own symbols", () => {
  expect(problems("label a; label b; section; label a; byte b")).toEqual(["5: `b` is not defined"]);
});

test("every error is reported in the order of the file, with its span and help", () => {
  expect(build("byte cuont; label count; label count; byte 256").diagnostics).toEqual(
    [
      {
        line: 1,
        column: 6,
        length: 5,
        code: "undefined-symbol",
        message: "`cuont` is not defined",
        help: "did you mean `count`?",
      },
      {
        line: 3,
        column: 7,
        length: 5,
        code: "duplicate-label",
        message: "`count` is already defined on line 2",
        help: "rename one of the two",
      },
      {
        line: 4,
        column: 6,
        length: 3,
        code: "out-of-range",
        data: { value: 256 },
        message: "`256` is out of range: a byte must be from 0 to 255",
      },
    ].map((diagnostic) => ({ severity: "error", ...diagnostic })),
  );
});

test.each([
  ["byte far; org 300; label far", "1: `far` (300) is out of range"],
  [`byte ${"9".repeat(400)}`, "is out of range"],
  ["early x; label x", "1: `x` is not defined until line 2"],
  ["early x", "1: `x` is not defined"],
  ["org 5; byte 1; org 3; fill 4", "4: address 0x5 is already filled by line 2"],
  ["org 999; byte 1; byte 2; byte 3", "3: this reaches address 0x3E8, but memory ends at 0x3E7"],
  ["fill 99999999999", "1: this reaches address"],
])("%s", (steps, problem) => expect(problems(steps)).toEqual([expect.stringContaining(problem)]));

test("a dialect may allow an address to be filled again", () => {
  const { image, diagnostics } = assemble("byte 1\norg 0\nbyte 2", { ...dialect, allowsOverlap: true });
  expect([image, diagnostics]).toEqual([[{ at: 0, units: [2] }], []]);
});

test("pasted spaces and minus signs are read as plain ones", () => {
  expect(problems("byte\u00A0\u22121")).toEqual([expect.stringContaining("`-1` is out of range")]);
});

test("a source beyond the limits is refused", () => {
  expect(problems("\n".repeat(SOURCE_LIMITS.lines + 1))).toEqual([expect.stringContaining("the source has")]);
  expect(problems("x".repeat(SOURCE_LIMITS.lineLength + 1))).toEqual([expect.stringContaining("the line has")]);
  expect(problems("label a; ".repeat(2 * MAX_DIAGNOSTICS))).toHaveLength(MAX_DIAGNOSTICS + 1);
});

test("a subclass changes one decision", () => {
  class LastDefinitionWins extends Assembler {
    redefine(symbol) {
      this.section.symbols.set(symbol.name, symbol);
    }
  }
  expect(build("label a; byte a; label a", LastDefinitionWins).image).toEqual([{ at: 0, units: [1] }]);
});

test("an error in an expansion has its own place, and that of each use that led to it", () => {
  const { diagnostics, image } = build("byte 7; include outer; byte nowhere");
  expect(image).toEqual([{ at: 0, units: [7, 1, 0, 0] }]);
  expect(diagnostics).toMatchObject([
    { code: "out-of-range", file: "inner", line: 2, expansion: { file: "outer", line: 2, expansion: { line: 2 } } },
    { code: "undefined-symbol", line: 3 },
  ]);
});

test("statements of several files make one program, and a clash names both files", () => {
  const provided = parseSource("label print\nbyte 9", dialect, { file: "course.asm" });
  const withProvided = (source) => assembleStatements([...parseSource(source, dialect), ...provided], dialect);
  expect(withProvided("byte print")).toMatchObject({ lines: ["byte print"], image: [{ at: 0, units: [1, 9] }] });
  expect(withProvided("byte 0\nlabel print").diagnostics).toMatchObject([
    { file: "course.asm", line: 1, message: "`print` is already defined on line 2 of the main source" },
  ]);
  expect(problems("include outer; label twice")).toContain("2: `twice` is already defined on line 1 of outer");
});

test("edited and moved statements keep the lines that they were parsed on", () => {
  const [first, , third] = parseSource("byte 1\nbyte 2\nbyte 3", dialect);
  const edited = withText(third, third.operands[0], "300", dialect);
  const { lines, diagnostics, placementAt } = assembleStatements([edited, first], dialect);
  expect(lines).toEqual(["byte 1", "", "byte 300"]);
  expect([diagnostics[0].line, placementAt(1).span.line]).toEqual([3, 1]);
});
