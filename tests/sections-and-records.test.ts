import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { compareOutputs, lineOf, referenceFor } from "../graders/assembler/src/comparison/index.ts";
import { encodeText, latin1 } from "../packages/base/src/index.ts";
import { machineNamed } from "../packages/machines/src/testing/machines.ts";
import { faultsAsPrinted, handedIn, translationGrader } from "./support/own-output.ts";
import { scratch } from "./support/scratch.ts";

const XE = machineNamed("sicxe");
const TWO_SECTIONS = `MAIN START 0
FIRST LDA SIZE
SIZE WORD 1
OTHER CSECT
 LDA SIZE
LEAVE RSUB
SIZE WORD 2
 END
`;

/** Whether a program's table passes, and what the same table earns out of 10 when it is typed. */
async function judged(rows, style = {}) {
  const format = { format: "symbols", radix: 16, ...style };
  const text = rows.replaceAll("|", "\n");
  const faults = await faultsAsPrinted(XE, TWO_SECTIONS, {
    format: { ...format, layout: false },
    bytes: encodeText(text),
  });
  const { score } = await (await translationGrader(scratch(), XE, TWO_SECTIONS, [format])).grade(handedIn([text]));
  return [faults.length === 0, score];
}

describe("a table of two sections", () => {
  test.each([
    ["with the names", "MAIN 0|FIRST 0|SIZE 3||OTHER 0|LEAVE 3|SIZE 6"],
    ["without them", "SIZE 3|FIRST 0||SIZE 6|LEAVE 3"],
    ["with one of them", "MAIN 0|FIRST 0|SIZE 3||LEAVE 3|SIZE 6"],
    ["under headings", "Section MAIN:|FIRST 0|SIZE 3|OTHER|LEAVE 3|SIZE 6"],
    ["with the second section first", "OTHER 0|LEAVE 3|SIZE 6|MAIN 0|FIRST 0|SIZE 3"],
    ["as one sorted list", "FIRST 0|LEAVE 3|MAIN 0|OTHER 0|SIZE 3|SIZE 6"],
  ])("is right %s", async (_, rows) => expect(await judged(rows)).toEqual([true, 10]));

  test.each([
    ["the two values swapped", "FIRST 0|SIZE 6||LEAVE 3|SIZE 3", 5],
    ["the second left out", "FIRST 0|SIZE 3||LEAVE 3", 7.5],
    ["the first left out", "FIRST 0||LEAVE 3|SIZE 6", 7.5],
    ["a third", "FIRST 0|SIZE 3|LEAVE 3|SIZE 6|SIZE 9", 7.5],
    ["a symbol in the wrong section", "FIRST 0|SIZE 3|LEAVE 3||SIZE 6", 5],
    ["a wrong value for a name", "FIRST 0|SIZE 3||OTHER 9|LEAVE 3|SIZE 6", 7.5],
  ])("is wrong with %s", async (_, rows, score) => expect(await judged(rows)).toEqual([false, score]));

  test("holds the names or not, when the assignment says which", async () => {
    const [named, unnamed] = ["MAIN 0|FIRST 0|SIZE 3||OTHER 0|LEAVE 3|SIZE 6", "FIRST 0|SIZE 3||LEAVE 3|SIZE 6"];
    expect(await judged(named, { sectionNames: "listed" })).toEqual([true, 10]);
    expect(await judged(unnamed, { sectionNames: "listed" })).toEqual([false, 6.67]);
    expect(await judged(named, { sectionNames: "omitted" })).toEqual([false, 5]);
    expect(await judged(unnamed, { sectionNames: "omitted" })).toEqual([true, 10]);
  });
});

test.each(["listing", "sic-object", "ihex"])(
  "in %s, each line of a later section has its own share",
  async (format) => {
    const grader = await translationGrader(scratch(), XE, TWO_SECTIONS, [{ format }]);
    const slips = TWO_SECTIONS.replace(" LDA SIZE\nLEAVE", " LDB SIZE\nLEAVE").replace("WORD 2", "WORD 7");
    const { outputs } = referenceFor(XE, slips, [{ format }]);
    expect((await grader.grade(handedIn([outputs[0].bytes]))).score).toBe(6);
  },
);

test("a listing may have the textbook's columns: line, address, source and then code", async () => {
  const rows = [
    "Line Loc Source statement Object code",
    "5 0000 MAIN START 0",
    "10 0000 FIRST LDA SIZE 032000",
    "15 0003 SIZE WORD 1 000001",
    "20 0000 OTHER CSECT",
    "25 0000 LDA SIZE 032003",
    "30 0003 LEAVE RSUB 4F0000",
    "35 0006 SIZE WORD 2 000002",
    "40 END",
  ].join("\n");
  const format = { format: "listing", layout: false };
  expect(await faultsAsPrinted(XE, TWO_SECTIONS, { format, bytes: encodeText(rows) })).toEqual([]);
  const grader = await translationGrader(scratch(), XE, TWO_SECTIONS, [{ format: "listing" }]);
  expect(await grader.grade(handedIn([rows]))).toMatchObject({ score: 10, notices: [] });
});

describe.each([
  [
    "sic",
    "sic-object",
    ["LDA N", "STA N", "ADD M", "WORD 1", "WORD 2", "RSUB", "BYTE X'F1'", "RESW 2"],
    (lines) => `P START 100\n ${lines.join("\n ")}\nN WORD 7\nM WORD 8\n END\n`,
  ],
  [
    "cr16",
    "listing",
    ["add r1, r2", "movi 1, r1", "buc N", ".word 0", ".word N", "xor r1, r1"],
    (lines) => `.org 0x100\n${lines.join("\n")}\nN: .word 7\n.end\n`,
  ],
])("%s %s", (name, format, statements, program) => {
  const machine = machineNamed(name);

  test("when a record is moved or lost, that is found, and no line that is right in its place is blamed", () => {
    const lines = fc.array(fc.constantFrom(...statements), { minLength: 6, maxLength: 16 });
    const move = fc.option(fc.constantFrom(-64, -12, -6, -3, -1, 1, 3, 6, 12, 64), { nil: undefined });
    fc.assert(
      fc.property(lines, fc.nat(15), fc.integer({ min: 1, max: 5 }), move, (lines, from, count, move) => {
        const {
          reference,
          outputs: [expected],
        } = referenceFor(machine, program(lines), [{ format }]);
        const code = reference.assembly.placements.filter(({ units }) => units.length > 0);
        const touched = code.slice(from % code.length).slice(0, count);
        const segments = code.flatMap((each) => {
          if (!touched.includes(each)) return each;
          return move === undefined ? [] : { at: each.at + move, units: each.units };
        });
        const object = { modules: [{ ...expected.meaning.object.modules[0], segments }] };
        const [findings] = compareOutputs(reference, [
          { expected, actual: { object, symbols: new Map(), diagnostics: [] } },
        ]);
        const causes = findings.filter(({ follows }) => !follows);
        const blamed = causes.flatMap((finding) => lineOf(reference, finding) ?? []);
        const isAmongTouched = (line) => touched.some(({ span }) => span.line === line);
        const isInPlace = (line) => {
          const { at, units } = code.find(({ span }) => span.line === line);
          return segments.some((segment) => segment.at === at && segment.units.join() === units.join());
        };
        expect(causes.length).toBeGreaterThan(0);
        expect(blamed.filter((line) => !isAmongTouched(line) && isInPlace(line))).toEqual([]);
      }),
      { numRuns: 5 * fc.readConfigureGlobal().numRuns },
    );
  });
});

test("a record with a wrong address costs one share, also when it lands on a right one", async () => {
  const sic = machineNamed("sic");
  const source = `P START 500\n LDA N\n STA N\n J GO\n RESW 4\nGO LDX N\n SUB N\n MUL N\n RESW 1\n RSUB\nN WORD 6\n END\n`;
  const grader = await translationGrader(scratch(), sic, source, [{ format: "sic-object" }]);
  const right = latin1(referenceFor(sic, source, [{ format: "sic-object" }]).outputs[0].bytes);
  for (const address of ["000509", "000518"]) {
    const { score } = await grader.grade(handedIn([right.replace("T000515", `T${address}`)]));
    expect(score).toBe(8.75);
  }
  const { tests } = await grader.grade(handedIn([right.replace("T000515", "T000503")]));
  expect(tests[0].detail.words.filter(({ line }) => line < 6)).toEqual([]);
});

test("a literal may have a row of its own, as in the textbook", async () => {
  const source = "P START 0\n LDA =C'EOF'\n END\n";
  const rows = "0000 P START 0\n0000 LDA =C'EOF' 032000\n END\n0003 * =C'EOF' 454F46\n";
  const format = { format: "listing", layout: false };
  expect(await faultsAsPrinted(XE, source, { format, bytes: encodeText(rows) })).toEqual([]);
});
