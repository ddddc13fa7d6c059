import { join } from "node:path";
import { encodeText, hex, latin1 } from "@asmgrade/base";
import { loadAssignment } from "@asmgrade/course/assignment";
import { unitsToHex } from "@asmgrade/formats";
import { machineOf } from "@asmgrade/harness";
import { planTests } from "@asmgrade/native-grading";
import { describe, expect, test } from "vitest";
import { ROOT } from "../../../tests/support/cli.ts";
import { caseSupplier } from "./cases.ts";
import { contractOf } from "./contract.ts";
import { Examination } from "./examine.ts";
import { sourceFeatures } from "./generators/index.ts";
import { imitation } from "./wrong-solutions.ts";

const SEED = Number(process.env.PROPERTY_SEED ?? 1);
/** Sources that are longer test only size. */
const LONGEST = 20_000;

const replacing = (pattern, replacement) => (text) => text.replace(pattern, replacement);
const LINE_ENDS = { "CRLF line ends": replacing(/\n/g, "\r\n"), "no final line end": replacing(/\n$/, "") };

function hexRecord(at, type, data) {
  const digits = hex(data.length / 2, 2) + hex(at & 0xffff, 4) + type + data;
  return `:${digits}${hex(-Buffer.from(digits, "hex").reduce((sum, byte) => sum + byte, 0) & 0xff, 2)}\n`;
}

/** Intel HEX with a record's end wherever `ends` says, given the address of the next byte and the record's length. */
const hexCut =
  (ends, wordsOf = ({ image }) => image) =>
  (_, assembly) => {
    const records = [];
    for (const { at, units } of wordsOf(assembly)) {
      for (const [offset, unit] of units.entries()) {
        const [open, address] = [records.at(-1), 2 * (at + offset)];
        const length = (open?.data.length ?? 0) / 2;
        if (open?.at + length === address && !ends(address, length)) open.data += hex(unit, 4);
        else records.push({ at: address, data: hex(unit, 4) });
      }
    }
    const upper = (n) => (records[n]?.at ?? 0) >> 16;
    const lines = records.map(
      ({ at, data }, n) =>
        (upper(n) === upper(n - 1) ? "" : hexRecord(0, "04", hex(upper(n), 4))) + hexRecord(at, "00", data),
    );
    return `${lines.join("")}:00000001FF\n`;
  };
const asStated = (address, length) => length === 16 || address === 0x10000;

/** SIC's T records, cut by other rules. */
const textCut =
  ({ most = 30, splits = false, fillsUpForLong = false, closesLong = false }) =>
  (text, { placements }) => {
    const records = [];
    let open = null;
    for (const { kind, at, units } of placements) {
      if (kind === "reserved") open = null;
      const mayBeCut = splits || (fillsUpForLong && units.length > most);
      if (open && units.length > 0 && open.units.length + units.length > most && !mayBeCut) open = null;
      for (const [offset, unit] of units.entries()) {
        if (!open || open.units.length === most || open.at + open.units.length !== at + offset) {
          open = { at: at + offset, units: [] };
          records.push(open);
        }
        open.units.push(unit);
      }
      if (closesLong && units.length > most) open = null;
    }
    const lines = records.map(({ at, units }) => `T${hex(at, 6)}${hex(units.length, 2)}${unitsToHex(units, 8)}\n`);
    return text.replace(/^(T.*\n)+/m, lines.join(""));
  };

const unsignedLast = (letter, bits) =>
  replacing(new RegExp(`(?<=^${letter}.* )-\\d+$`, "gm"), (value) => 2 ** bits + Number(value));

/** For each assignment: the output that the rules are about, a right way to write it, and each rule broken. */
const RULES = {
  assignment4: [
    0,
    hexCut(asStated),
    {
      ...LINE_ENDS,
      "lower case": (text) => text.toLowerCase(),
      "no end record": replacing(":00000001FF\n", ""),
      "an address in the end record": replacing(":00000001FF\n", hexRecord(2, "01", "")),
      "an address in a type 04 record": replacing(":020000040001F9\n", hexRecord(2, "04", "0001")),
      "a type 02 record": replacing(":020000040001F9\n", hexRecord(0, "02", "1000")),
      "a needless type 04 record": replacing(/^(?=:[^\n]{6}00)/, hexRecord(0, "04", "0000")),
      "a type 04 record before each upper record": replacing(
        /(?<=:020000040001F9\n[\s\S]+)^(?=:.{6}00)/gm,
        hexRecord(0, "04", "0001"),
      ),
      "a wrong checksum in a type 04 record": replacing("040001F9", "040001FA"),
      "records of 32 bytes": hexCut((address, length) => length === 32 || address === 0x10000),
      "records cut at multiples of 16": hexCut((address) => address % 16 === 0),
      "a record that runs over 0x10000": hexCut((_, length) => length === 16),
      "records in source order": hexCut(asStated, ({ placements }) => placements),
      "zeros left out": hexCut(asStated, ({ image }) =>
        image.flatMap(({ at, units }) => units.map((unit, n) => ({ at: at + n, units: unit ? [unit] : [] }))),
      ),
    },
  ],
  assignment5: [
    0,
    textCut({}),
    {
      ...LINE_ENDS,
      "lower case": replacing(/(?<=^[TE]).*/gm, (digits) => digits.toLowerCase()),
      separators: replacing(/^T(.{6})(..)/gm, "T^$1^$2^"),
      "a name padded on the left": replacing(/^H(\w+)( +)/, "H$2$1"),
      "a name that is not padded": replacing(/^(H\w+) +/, "$1"),
      "an entry point that is not padded": replacing(/^E0+(?=.)/m, "E"),
      "a count in decimal": replacing(/(?<=^T.{6})../gm, (count) =>
        String(Number.parseInt(count, 16)).padStart(2, "0"),
      ),
      "an empty T record": replacing(/^E/m, "T00000000\nE"),
      "no E record": replacing(/^E.*\n/m, ""),
      "records of 29 bytes": textCut({ most: 29 }),
      "records of 31 bytes": textCut({ most: 31 }),
      "statements cut in two": textCut({ splits: true }),
      "a long constant that joins the open record": textCut({ fillsUpForLong: true }),
      "a long constant whose last piece is closed": textCut({ closesLong: true }),
    },
  ],
  assignment6: [
    1,
    (text) => text,
    {
      "a colon": replacing(/ /g, ": "),
      "a tab": replacing(/ /g, "\t"),
      "two spaces": replacing(/ /g, "  "),
      "addresses in hex": replacing(/\d+$/gm, (digits) => `0x${hex(Number(digits))}`),
      "a heading": (text) => `Symbols\n${text}`,
      "a label twice": replacing(/^.*\n/, "$&$&"),
    },
  ],
  assignment7: [
    0,
    (text) => text,
    {
      ...LINE_ENDS,
      "no header": replacing("v2.0 raw\n", ""),
      "Logisim-evolution's header": replacing("v2.0 raw", "v3.0 hex words plain"),
      "upper case": replacing(/^\w{4}$/gm, (word) => word.toUpperCase()),
      "words that are not padded": replacing(/^0+(?=.)/gm, ""),
      "two words on a line": replacing(/^(\w{4})\n(?=.)/m, "$1 "),
      "final zeros left out": replacing(/(0000\n)+$/, ""),
      "a zero too many": (text) => `${text}0000\n`,
      "a run of zeros shortened": replacing(/(0000\n){4,}/g, (run) => `${run.length / 5}*0\n`),
    },
  ],
  assignment8: [
    0,
    (text) => text,
    {
      ...LINE_ENDS,
      "two spaces": replacing(/ /g, "  "),
      "upper case": (text) => text.toUpperCase(),
      "no end record": replacing(/e\n$/, ""),
      "an `a 0` that no `.a` asks for": replacing(/^(?!a)/, "a 0\n"),
      "no record for `.a 0`": replacing(/^a 0\n/, ""),
      "records in order of address": (text) =>
        `${text
          .slice(0, -2)
          .split(/^(?=a )/m)
          .sort((a, b) => (/^a (\d+)/.exec(a)?.[1] ?? 0) - (/^a (\d+)/.exec(b)?.[1] ?? 0))
          .join("")}e\n`,
      "an unsigned last field in `l`": unsignedLast("l", 22),
      "an unsigned last field in `d`": unsignedLast("d", 17),
      "an unsigned `w`": unsignedLast("w", 32),
    },
  ],
};

describe.each(Object.entries(RULES))("%s", async (name, [output, rightly, rules]) => {
  const assignment = loadAssignment(join(ROOT, "assignments", name));
  const contract = contractOf(assignment, await machineOf(assignment));
  const groups = planTests(
    assignment,
    assignment.definition.groups,
    { seed: SEED },
    caseSupplier(assignment, contract, await sourceFeatures(contract.machine)),
  );
  const tests = groups.flatMap((group) => group.tests);
  const judgedByLayout = new Set(tests.flatMap(({ layoutOf = [] }) => layoutOf));
  const valid = tests.filter(({ content }) => content?.kind === "valid" && content.source.length < LONGEST);

  async function losesPoints(rewrite) {
    for (const planned of valid) {
      const { expected, reference } = planned.content;
      const right = expected.map(({ bytes }) => bytes);
      const outputs = right.with(output, encodeText(rewrite(latin1(right[output]), reference.assembly)));
      const program = imitation(contract, () => ({ outcome: "accepted", outputs }));
      const { verdict, layoutFault } = await new Examination(contract, [], program).examine(planned.content, false);
      if (verdict.status === "failed" || (layoutFault && judgedByLayout.has(planned))) return true;
    }
    return false;
  }

  test("an output that keeps the rules loses nothing", async () => expect(await losesPoints(rightly)).toBe(false));
  test.each(Object.entries(rules))("%s loses points", async (_, rewrite) =>
    expect(await losesPoints(rewrite)).toBe(true),
  );
});
