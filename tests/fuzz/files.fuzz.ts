import { test } from "vitest";
import { readOutput } from "../../graders/assembler/src/comparison/index.ts";
import { cellsOf, readStateLine, stateLine } from "../../graders/simulator/src/state.ts";
import { decodeBytes, hasErrors, hex } from "../../packages/base/src/index.ts";
import { arrange } from "../../packages/course/src/submissions/arrange.ts";
import { withUniqueIds } from "../../packages/course/src/submissions/ids.ts";
import { LAYOUTS } from "../../packages/course/src/submissions/layouts/index.ts";
import { assembled, machineNamed, sampleOf } from "../../packages/machines/src/testing/machines.ts";
import { Cpu } from "../../packages/simulator/src/index.ts";
import { allowingRefusal, fuzz, rethrowUnlessRefusal } from "./fuzz.ts";
import { DOWNLOADS } from "./samples.ts";

function withChecksum(_, digits) {
  const sum = Buffer.from(digits, "hex").reduce((total, byte) => total + byte, 0);
  return `:${digits}${hex(-sum & 0xff, 2)}`;
}

function withLength(bytes) {
  const whole = Buffer.from(bytes.subarray(0, bytes.length & ~3));
  if (whole.length >= 8) whole.writeUInt32BE(whole.length, 4);
  return whole;
}

/** Nearly every edit breaks a checksum or a stated length, which would keep it from the code behind that check. */
const MENDERS = {
  ihex: (bytes) => Buffer.from(bytes.toString("latin1").replace(/:([\dA-F]+)[\dA-F]{2}/g, withChecksum), "latin1"),
  merl: withLength,
};

/** What we read and never write. */
const OTHER_FORMS = {
  logisim: ["words", "bytes"].map((size) => Buffer.from(`v3.0 hex ${size} addressed\n000: 1001 0005\nff0: 5fff\n`)),
};

test.each([
  ["ihex", "cr16"],
  ["words", "reptile"],
  ["logisim", "reptile"],
  ["binary", "mips", "lis $1\n.word 5\njr $31\n"],
  ["merl", "mips"],
  ["s2-object", "s2"],
  ["sic-object", "sicxe"],
])("%s", async (format, name, source) => {
  const machine = machineNamed(name);
  const codec = machine.codecs.find((each) => each.name === format);
  const cpu = new Cpu(machine.architecture);
  const use = (bytes) => {
    const { object, diagnostics } = codec.read(bytes, machine.geometry);
    if (hasErrors(diagnostics)) return;
    allowingRefusal(() => machine.disassemble(object));
    allowingRefusal(() => codec.write(object, machine.geometry));
    allowingRefusal(() => cpu.loadExecutable(machine.load({ object, format })));
    allowingRefusal(() => machine.linker?.link([{ file: "a", object }]));
  };
  const written = codec.write(assembled(machine, source ?? sampleOf(machine)).object, machine.geometry);
  await fuzz(format, [written, ...(OTHER_FORMS[format] ?? [])], (bytes) => {
    use(bytes);
    if (MENDERS[format]) use(MENDERS[format](bytes));
  });
});

test("listings, symbol tables and state lines", async () => {
  const machine = machineNamed("cr16");
  const assembly = assembled(machine, sampleOf(machine));
  const cells = cellsOf(machine);
  const samples = [
    machine.listing(assembly),
    machine.symbolTable(assembly),
    stateLine(
      cells,
      cells.map(() => 1),
    ),
  ];
  await fuzz("listings, symbol tables and state lines", samples, (bytes) => {
    for (const format of ["listing", "symbols"]) {
      for (const typed of [false, true]) readOutput(machine, { format, typed }, bytes, assembly);
    }
    readStateLine(cells, decodeBytes(bytes));
  });
});

const LONGEST_NAME = 255;
const DEEPEST = 32;

function entriesOf(paths) {
  const byName = new Map();
  for (const [name, ...rest] of paths) byName.set(name, byName.get(name)?.concat([rest]) ?? [rest]);
  return [...byName].map(([name, inside]) => {
    const deeper = inside.filter((rest) => rest.length > 0);
    if (deeper.length > 0) return { kind: "folder", name, children: () => entriesOf(deeper) };
    return { kind: "file", name, size: 1, executable: false, read: async () => Buffer.from("x") };
  });
}

test("download names", async () => {
  await fuzz("download names", DOWNLOADS, async (bytes) => {
    const lines = [...new Set(decodeBytes(bytes).split("\n"))];
    const paths = lines.map((line) =>
      line
        .split("/")
        .filter(Boolean)
        .slice(0, DEEPEST)
        .map((name) => name.slice(0, LONGEST_NAME)),
    );
    const level = {
      name: "download.zip",
      entries: entriesOf(paths.filter((path) => path.length > 0)),
      hints: {},
      isArchive: true,
      depth: 0,
    };
    await arrange(level, LAYOUTS).then(({ handins }) => withUniqueIds(handins), rethrowUnlessRefusal);
  });
});
