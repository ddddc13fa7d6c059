import { encodeText, latin1 } from "@asmgrade/base";
import fc from "fast-check";
import { expect, test } from "vitest";
import { imageOf, plainObject, segmentEnd } from "../index.ts";
import { sicObject } from "./index.ts";

const GEOMETRY = { unitBits: 8, unitsPerWord: 3, size: 0x8000 };
const read = (...records) => sicObject.read(encodeText(records.join("\n")), GEOMETRY);
const write = (object) => latin1(sicObject.write(object, GEOMETRY));

const CLEAN = ["HSUM   000A0000001B", "T000A0006000A0C4C0000", "T000A0601FF", "E000A00"];
const LINKED = [
  "HP     000000000006",
  "DONE   000001SECOND000002",
  "ROUTER1IN    ",
  "M00000105",
  "M00000306-IN    ",
  "E",
];

test("each T record stays a segment of its own", () => {
  const { object, diagnostics } = read(...CLEAN);
  expect(diagnostics).toEqual([]);
  expect(object.modules).toMatchObject([
    {
      name: "SUM",
      start: 0xa00,
      length: 0x1b,
      entry: 0xa00,
      segments: [
        { at: 0xa00, units: [0, 10, 12, 0x4c, 0, 0] },
        { at: 0xa06, units: [255] },
      ],
    },
  ]);
});

test.each([
  ...["^", ".", " ", "|", " ^ "].map((mark) =>
    ["H_SUM   _000A00_00001B", "T_000A00_06_000A0C_4C0000_", "T_000A06_01_FF", "E_000A00"].map((record) =>
      record.replaceAll("_", mark),
    ),
  ),
  ["HSUM000A0000001B", "T000A00^06^000A0C4C0000", "T000A0601 FF", "E000A00"],
  ["HSUM\t000A0000001B", "T000A00 06000A0C4C0000", "T000A0601FF", "E000A00"],
  ["HSUM        000A00 00001B\r", "\r", ". note", ...CLEAN.slice(1), "", ""],
  ["H SUM a00 1b", "T a00 6 000a0c 4c0000", "  t a06 1 ff", "E a00"],
])("spelling %#: %s", (...records) => expect(read(...records)).toEqual(read(...CLEAN)));

test.each([
  ["H^P^000000^000006", "D^ONE^000001^SECOND^2", "R^OUTER1^IN", "M^000001^05^+P", "M^000003^06^-^IN", "E"],
  [LINKED[0], "R02OUTER103IN", "M00000105+01", "M00000306-03", LINKED[1], "E"],
])("linking records, spelling %#", (...records) => expect(read(...records)).toEqual(read(...LINKED)));

test("a T record may be empty or longer than 30 bytes, and the name blank", () => {
  const { object, diagnostics } = read("H      000000000020", "T00000000", `T00000020${"00".repeat(32)}`, "E000000");
  expect([diagnostics, object.modules[0].segments.map(({ units }) => units.length)]).toEqual([[], [0, 32]]);
});

test.each([
  [0, "HSUM   000A00001B", "1:1 the H record must hold"],
  [0, "HSUM   000A00FFFFFF", "1:1 the program reaches"],
  [0, "HSUM   000A00000006", "3:1 the record covers 0xA06"],
  [0, "", "2:1 the H record is missing"],
  [2, "X1", "3:1 a record starts with"],
  [2, "T000A06", "3:8 the T record ends before the byte count"],
  [2, "T000G0601FF", "3:5 `G` in the address"],
  [2, "T000A0602FF", "3:1 the byte count is 02, but the record holds 1 byte (01)"],
  [2, "T000A0603-00002", "3:10 `-` in the object code"],
  [2, "T000A06^03^006", "3:12 the object code `006` has an odd"],
  [2, "T00800001FF", "3:1 the record reaches address 0x8000"],
  [2, "DFIRST000001", "3:8 the address of `FIRST0` `00001` has 5 digits"],
  [2, "M000A0109", "3:1 the record changes 9 half-bytes"],
  [2, "M000A0105+", "3:11 the M record ends before the name"],
  [2, "M000A0105+07", "3:11 no R record"],
  [2, "E", "4:1 this E record follows"],
  [2, CLEAN[0], "3:1 the section above has no E"],
  [3, "E000A000", "4:8 `0` follows the last field"],
  [3, "E008000", "4:1 the entry reaches"],
  [3, "", "3:12 the E record is missing"],
])("record %i as `%s` is reported, and the rest is kept", (index, record, message) => {
  const { object, diagnostics } = read(...CLEAN.with(index, record));
  expect(diagnostics.map((d) => `${d.line}:${d.column} ${d.message}`)).toEqual([expect.stringContaining(message)]);
  expect(imageOf(object)[0].units.slice(0, 3)).toEqual([0, 10, 12]);
});

test("an empty file is an error", () => expect(read("").diagnostics[0].message).toBe("the file has no records"));

test("D and R records hold 6 and 12 names", () => {
  const names = [..."ABCDEFGHIJKLM"];
  const module = { segments: [], imports: names, exports: names.map((name) => ({ name, address: 1 })) };
  const shapes = write({ modules: [module] })
    .trim()
    .split("\n")
    .map((record) => record[0] + record.length);
  expect(shapes).toEqual(["H19", "D73", "D73", "D13", "R73", "R7", "E7"]);
});

test("a symbol too long for the format is refused", () => {
  expect(() => write({ modules: [{ segments: [], imports: ["SEVENTH"] }] })).toThrow("6 characters at most");
});

test("writing then reading gives the same image", () => {
  const segment = fc.record({ at: fc.nat(0x7f00), units: fc.array(fc.nat(255), { maxLength: 100, size: "max" }) });
  fc.assert(
    fc.property(fc.array(segment), (segments) => {
      const { object, diagnostics } = read(write(plainObject(segments)));
      expect([diagnostics, imageOf(object)]).toEqual([[], imageOf(plainObject(segments))]);
    }),
  );
});

test("damaged files never crash the reader or reach outside memory", () => {
  const text = [...CLEAN, ...LINKED].join("\n");
  const edits = fc.array(
    fc.tuple(fc.nat(text.length), fc.nat(4), fc.oneof(fc.string({ maxLength: 3 }), fc.constant("F"))),
  );
  fc.assert(
    fc.property(edits, (list) => {
      const { object } = read(
        list.reduce((now, [at, cut, added]) => now.slice(0, at) + added + now.slice(at + cut), text),
      );
      for (const segment of imageOf(object)) expect(segmentEnd(segment)).toBeLessThanOrEqual(GEOMETRY.size);
    }),
  );
});
