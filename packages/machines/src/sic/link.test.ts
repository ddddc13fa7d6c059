import { imageOf, plainObject } from "@asmgrade/formats";
import fc from "fast-check";
import { expect, test } from "vitest";
import { findCodec } from "../index.ts";
import { assembled, assertDisassemblyRoundTrips, runSource } from "../testing/machines.ts";
import { EVERY_FEATURE, hexImage, lines, objectOf, program, sic, written, xe } from "./testing/sic.ts";

const file = (name, text, machine = xe) => ({ file: name, object: assembled(machine, program(text)).object });
const loaded = (machine, text) => machine.load({ object: objectOf(machine, text), format: "sic-object" });

const main = file("main.obj", "MAIN START 2000| EXTREF LIB|TOP +JSUB LIB| WORD TOP");
const library = file("lib.obj", "LIB START 30| EXTREF MAIN|SELF +J SELF| WORD MAIN");

test("files are laid end to end from the first one's start", () => {
  expect(written(xe, xe.linker.link([main, library]))).toEqual([
    "HMAIN  00200000000E",
    "DLIB   002007",
    "T002000074B102007002000",
    "T002007073F102007002000",
    "M00200105",
    "M00200406",
    "M00200805",
    "M00200B06",
    "E002000",
  ]);
});

test("a linked file can be moved by another link", () => {
  const pad = file("pad.obj", " RESB 5");
  const both = { file: "both.obj", object: xe.linker.link([main, library]) };
  expect(imageOf(xe.linker.link([pad, both]))).toEqual(imageOf(xe.linker.link([pad, main, library])));
});

test.each([
  [xe, [main], "`MAIN` in main.obj imports `LIB`, which no section defines"],
  [xe, [main, library, library], "`LIB` is defined by both"],
  [xe, [file("a.obj", " RESB 1048576"), file("b.obj", " RSUB")], "do not fit in memory"],
  [sic, [file("a.obj", " RSUB", sic), file("b.obj", "V J V", sic)], "b.obj has no M records, so it cannot move to 0x3"],
])("link refusal %#", (machine, files, message) => expect(() => machine.linker.link(files)).toThrow(message));

test("an import that nobody defines stays 0 and cannot be run", () => {
  const assembly = assembled(xe, program(" EXTREF E| +J E"));
  expect(hexImage(assembly.image)).toBe("0:3F100000");
  expect(() => xe.load({ assembly })).toThrow("no section defines");
});

test("an M record that names its own section adds only the distance moved", () => {
  const section = (name) => `H${name}     000400000003|T000400033C0400|M00040104+${name}|E000400`;
  const { image, entry } = loaded(sic, `${section("P")}|${section("Q")}`);
  expect([hexImage(image), entry]).toEqual(["400:3C04003C0403", 0x400]);
});

test("formats that hold only memory get the linked program", () => {
  const { object, image } = assembled(xe, EVERY_FEATURE);
  const codec = findCodec(xe, "ihex");
  expect(imageOf(codec.read(codec.write(object, xe.geometry), xe.geometry).object)).toEqual(image);
});

test("a disassembled program has labels, and runs as the original does", () => {
  const { object, image } = assembled(xe, EVERY_FEATURE);
  const source = xe.disassemble(object);
  expect(source).toMatch(/L0209 +ADD +\S+,X.*L0DF0 +SHIFTL +A,1/s);
  expect(assembled(xe, source).image).toEqual(image);
  expect(runSource(xe, source).output).toBe("!");
});

test("disassembly keeps the entry, and copes with an empty file", () => {
  const { object } = assembled(sic, lines("P START 10| BYTE 1|GO RSUB| END GO"));
  expect(assembled(sic, sic.disassemble(object)).object.modules[0]).toMatchObject({
    name: "P",
    entry: 0x11,
    length: 4,
  });
  expect(assembled(sic, sic.disassemble(plainObject([]))).image).toEqual([]);
});

test.each([sic, xe])("disassembling then assembling gives the same image on $name", (machine) => {
  const at = fc.oneof(fc.nat(200), fc.nat(machine.geometry.size - 60), fc.constant(machine.geometry.size - 60));
  const units = fc.array(fc.oneof(fc.nat(255), fc.constantFrom(0, 3, 0x20, 0x40, 0x69, 0x4f)), {
    maxLength: 60,
    size: "max",
  });
  assertDisassemblyRoundTrips(machine, fc.array(fc.record({ at, units }), { maxLength: 3 }));
});
