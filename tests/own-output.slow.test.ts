import { describe, expect, test } from "vitest";
import { referenceFor } from "../graders/assembler/src/comparison/index.ts";
import { sourceFeatures } from "../graders/assembler/src/generators/index.ts";
import { seededRandom } from "../graders/harness/src/random.ts";
import { machineNamed, VARIANTS } from "../packages/machines/src/testing/machines.ts";
import { faultsIn } from "./support/own-output.ts";
import { scratch } from "./support/scratch.ts";

const SEED = Number(process.env.PROPERTY_SEED ?? 1);
/** Longer sources differ only in size and take most of the time, so they wait for a wider search with PROPERTY_RUNS. */
const LONGEST = process.env.PROPERTY_RUNS ? Number.POSITIVE_INFINITY : 8000;

describe.each(VARIANTS)("%s %o", (name, options) => {
  test("our own output for each example and generated source earns full marks in every format", async () => {
    const machine = machineNamed(name, options);
    const folder = scratch();
    const generated = (await sourceFeatures(machine))
      .flatMap((feature) => feature.generate(seededRandom(SEED, `${name} ${JSON.stringify(options)} ${feature.name}`)))
      .filter(({ text, fault }) => !fault && text.length < LONGEST);
    // The examples are written for the default options.
    const examples = Object.keys(options).length === 0 ? machine.definition.examples.programs : [];
    const sources = [...examples.map(({ name, source }) => ({ name, text: source })), ...generated];
    expect(sources).not.toEqual([]);
    for (const source of sources) expect(await faultsIn(folder, machine, source.text), source.name).toEqual([]);
  });
});

const AWKWARD = [
  [
    "sicxe",
    "code that is all letters",
    "FA BYTE X'FA'\n BYTE X'FA'\nADDF BYTE X'ADDF'\nA1 RESB 3\n BYTE X'A1'\n END\n",
  ],
  ["sicxe", "one name in two sections", "A START 0\n LDA N\nN WORD 1\nB CSECT\nC CSECT\n RESW 2\nN WORD 2\n END\n"],
  [
    "sicxe",
    "blocks in sections",
    "A START 100\n RSUB\n USE D\nN WORD 1\n USE\n RSUB\nB CSECT\n USE D\nN WORD 2\n USE\n RSUB\n END\n",
  ],
  ["sic", "an origin that leads back over code", "P START 0\nN WORD 1\n WORD 2\n ORG N\n WORD 3\n END\n"],
  ["sic", "numbered lines", "5 P START 0\n10 BEEF EQU 5\n. 1000 2000\n15 BYTE C'0000 1111 and on'\n20 END\n"],
  ["cr16", "rows in comments and after the end", "; 0000: 1234\nFACE: .word 0xFACE ; 0001: 0002\n.end\n0005: 1234\n"],
  ["cr16", "names that headings use", "page: .equ 1\nid: .equ 1001\nvalue: .word 1\nx: .word 2\nline: .word 3\n.end\n"],
  ["reptile", "names that are hex", ".data\nface: 0xface\na: 10\nb: .space 2\n.code\nbee ldi 1 a\n jmp bee\n"],
  ["s2", "lines of bare numbers", ".s\nten 10\n.a 0\n.w\n12 13\n:a 1 2\n14 15\n.c\n:go jmp always go\n.e\n"],
];

describe.each(AWKWARD)("%s: %s", (name, _, source) => {
  const machine = machineNamed(name);

  test("our own output earns full marks", async () => expect(await faultsIn(scratch(), machine, source)).toEqual([]));

  test("so it does when the assignment asks for another style", async () => {
    const formats = [10, 16].flatMap((radix) => [
      { format: "listing", radix },
      ...["optional", "listed", "omitted"].map((sectionNames) => ({ format: "symbols", radix, sectionNames })),
    ]);
    expect(await faultsIn(scratch(), machine, source, referenceFor(machine, source, formats).outputs)).toEqual([]);
  });
});
