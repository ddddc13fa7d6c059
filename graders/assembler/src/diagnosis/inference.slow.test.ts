import { expect, test } from "vitest";
import { checkingAgainst, hasOperand, miscounting, rewritingWords } from "../mistakes/common/index.ts";
import { generatedTests } from "./testing/generated-tests.ts";

const cr16 = await generatedTests("cr16", ["ihex"], ["words", "immediates", "branches", "bad-ranges"]);
const mips = await generatedTests("mips", ["binary"], ["words", "memory", "branches", "label-branches", "spacing"]);
const reptile = await generatedTests(
  "reptile",
  ["logisim"],
  ["operations", "jumps", "variables", "space", "full-memory"],
);
const s2 = await generatedTests("s2", ["s2-object"], ["operations", "memory", "control", "bad-ranges"]);
const sic = await generatedTests("sic", ["sic-object"], ["words", "constants", "labels", "addresses", "bad-ranges"]);

const afterFirstPass = (change) => ({
  engine: (Base) =>
    class extends Base {
      endFirstPass() {
        super.endFirstPass();
        change(this);
      }
    },
});

const refusingFullMemory = afterFirstPass((assembler) => {
  const last = assembler.placements.find(({ at, size }) => at + size === assembler.geometry.size);
  if (last) assembler.error(last.span, "past-memory", "full");
});

test("both ends of a range can be too strict at once", async () => {
  const strict = checkingAgainst(({ range }) => (range.what === "a byte" ? { min: -127, max: 254 } : undefined));
  expect(await cr16.messages([strict])).toEqual([
    "A limit is off by one: your assembler refuses 255 and -128 as a byte.",
  ]);
});

test("a limit that is too strict for numbers alone is named so", async () => {
  const strict = checkingAgainst(({ range, line }) =>
    range.max === 127 && hasOperand(line, "number") ? { min: -127 } : undefined,
  );
  expect(await cr16.messages([strict])).toEqual([expect.stringMatching(/refuses -128 .* when it is in decimal/)]);
});

test("a refusal is not put down to whatever else its sources share", async () => {
  const noValue = { refuses: ({ text }) => /^\w+:\s*$/.test(text) };
  expect(await reptile.messages([noValue])).toEqual([expect.stringContaining("a name with no value")]);
});

test("a mnemonic is not blamed for what its operands did", async () => {
  const { messages } = await generatedTests("mips", ["binary"], ["words", "registers", "memory"]);
  const differing = ({ head, terms }) => head === "mult" && terms[0].text !== terms.at(-1).text;
  expect(await messages([{ refuses: differing }])).toEqual([]);
});

test("a refused register is told from the others on its line", async () => {
  const refusing = { refuses: ({ text }) => /r31\b/.test(text) };
  expect(await s2.messages([refusing])).toEqual([expect.stringContaining("the register `r31`")]);
});

test("a wrong count for a statement of one size is given as a number", async () => {
  const [short] = miscounting(({ head }) => (head === "ldi" ? 1 : undefined));
  expect(await reptile.messages([short])).toEqual(["Every address after a `ldi` is 1 too low."]);
});

test("a limit that is one too wide is called so wherever it shows", async () => {
  const wide = checkingAgainst(({ range }) => (range.max === 65535 ? { max: 65536 } : undefined));
  expect(await s2.messages([wide])).toEqual([
    expect.stringMatching(/an immediate or displacement above 65535.*, but only by one step/),
  ]);
});

test.each([
  ["does not check", Number.POSITIVE_INFINITY],
  ["up to 255 words", 255],
])("a branch's reach: %s", async (phrase, max) => {
  const wide = checkingAgainst(({ range, line }) =>
    range.max === 127 && hasOperand(line, "symbol") ? { min: -max, max } : undefined,
  );
  expect(await cr16.messages([wide])).toEqual([expect.stringContaining(phrase)]);
});

test("refusing a large negative number is not refusing all of them", async () => {
  const strict = checkingAgainst(({ range }) => (range.min === -(2 ** 23) ? { min: -32768 } : undefined));
  expect(await sic.messages([strict])).toEqual([expect.stringMatching(/refuses -\d+ as a word, though/)]);
});

test.each([
  ["byte", sic],
  ["word", reptile],
])("refusing the last %s of memory is not blamed on a value", async (unit, { messages }) => {
  expect(await messages([refusingFullMemory])).toEqual([expect.stringContaining(`ends on the last ${unit} of memory`)]);
});

test("a check of the student's own does not rule out a misreading", async () => {
  const unsigned = {
    source: ({ text, head }) => (head === "WORD" && /-\d{1,7}$/.test(text) ? text.replace("-", "") : text),
  };
  const checked = { refuses: ({ text }) => text.includes("-8388609") };
  expect(await sic.messages([unsigned, checked])).toEqual([expect.stringContaining("drops the minus sign")]);
});

test("a keyword's wrong number is not blamed on the same value as a number", async () => {
  const printAsTwo = rewritingWords(({ word, line }) => (/print /.test(line.text) ? word ^ (3 << 22) : undefined));
  expect(await s2.messages([printAsTwo])).toEqual([
    "In every `trap` with `print`, the field `num` is 2 where it should be 1.",
  ]);
});

test("codes that are all one too high are one mistake", async () => {
  const high = rewritingWords(({ word, line }) =>
    /^(add|sub|mul|div) .*#/.test(line.text.trim()) ? word + 2 ** 27 : undefined,
  );
  expect(await s2.messages([high])).toEqual([expect.stringMatching(/`add .*`sub .*`op` is 1 too high/)]);
});

test("three fields that are filled in source order are one mistake", async () => {
  const inSourceOrder = rewritingWords(({ word, line }) =>
    line.head === "sub" ? (word & ~0x1ff) | ((word & 7) << 6) | ((word & 0x1f8) >> 3) : undefined,
  );
  expect(await reptile.messages([inSourceOrder])).toEqual([
    "In every `sub`, three fields are out of place: `a` goes in `b`, `b` goes in `d` and `d` goes in `a`.",
  ]);
});

test("an output that a named mistake spoils is not also called malformed", async () => {
  const records = await generatedTests("cr16", ["ihex"], ["origins", "records", "labels", "branches"]);
  const inWords = { options: { "hex-addresses": "word" } };
  const erratic = rewritingWords(({ word }) => (word % 7 === 0 ? word + (word % 5) : undefined));
  expect((await records.diagnosed([inWords, erratic])).ids).not.toContain("malformed-output");
});

test("a missing mask on numbers alone is one mistake", async () => {
  const spilling = rewritingWords(({ word, line, placement }) =>
    placement.form && hasOperand(line, "number", /-/) ? (word | 0xffff0000) >>> 0 : undefined,
  );
  expect(await mips.messages([spilling])).toEqual([expect.stringContaining("is not cut to its field")]);
});

test("labels that are recorded after the counter has moved are inferred", async () => {
  const late = afterFirstPass(({ section, placements }) => {
    for (const symbol of section.symbols.values()) {
      symbol.value += placements.find(({ span }) => span.line === symbol.span.line)?.size ?? 0;
    }
  });
  expect(await reptile.messages([late])).toEqual([expect.stringContaining("the address after its statement")]);
});
