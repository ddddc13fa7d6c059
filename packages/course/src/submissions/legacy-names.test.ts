import { mkdirSync, writeFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { scratch } from "../../../../tests/support/scratch.ts";
import { readClass, unicodePath, zip, zipOnDisk } from "./testing/archives.ts";

/** Each name's bytes. The first of most pages holds 0x5C as a second byte, or is valid UTF-8 by chance. */
const PAGES = {
  Big5: { 許測一: "b35cb4faa440", 許測二: "b35cb4faa447", 測許: "b4fab35c" },
  "Shift-JIS": { 表テスト: "955c836583588367", ソ試験: "835c8e8e8cb1" },
  GBK: { 试一: "cad4d2bb", 测试二: "b2e2cad4b6fe" },
  "EUC-KR": { 시험일: "bdc3c7e8c0cf", 시험이: "bdc3c7e8c0cc" },
  "code page 850": { Prøve: "50729b7665", Avaliação: "4176616c696187c66f", Testé: "5465737482" },
  "code page 852": { Zkouška: "5a6b6f75e76b61" },
  "code page 866": { Проба: "8fe0aea1a0", Тест: "92a5e1e2" },
  "code page 437": { Prüfung: "50728166756e67", Testé: "5465737482" },
  "code page 1252": { Prøve: "5072f87665", Testé: "54657374e9" },
  "": { Prøve: "5072c3b87665", 試験: "e8a9a6e9a893" },
};
const bytes = (hex, rest = "") => Buffer.concat([Buffer.from(hex, "hex"), Buffer.from(rest)]);
const rosterOf = (names) => ({ hints: { people: names.map((name) => ({ name })) } });

function packed(page, endings) {
  const entries = Object.entries(PAGES[page]).flatMap(([name, hex]) =>
    endings.map((ending) => [name + ending, { rawName: bytes(hex, ending), data: name }]),
  );
  return Object.fromEntries(entries);
}

const FORMS = Object.keys(PAGES).flatMap((page) => [
  [page, ["/a.asm", "/b.asm"]],
  [page, ["\\a.asm", "\\b.asm"]],
  [page, [".asm"]],
]);

test.each(FORMS)("a roster shows that a zip is in %j, with names that end %j", async (page, endings) => {
  const names = Object.keys(PAGES[page]);
  const found = await readClass(zipOnDisk({ ...packed(page, endings), "plain.asm": "" }), rosterOf(names));
  expect(found.ids).toEqual([...names, "plain"].sort());
  for (const name of names) expect(Object.values(found.files[name])).toEqual(endings.map(() => name));
  expect(found.notices).toEqual(page ? [expect.stringContaining(`read as ${page}`)] : []);
});

test.each(FORMS.filter(([page]) => page))(
  "with no roster, nobody is lost in %j, with names that end %j",
  async (page, endings) => {
    const found = await readClass(zipOnDisk({ ...packed(page, endings), "plain.asm": "" }));
    const owners = Object.values(found.files).map((files) => Object.values(files).join());
    expect(owners.sort()).toEqual(
      ["", ...Object.keys(PAGES[page]).map((name) => endings.map(() => name).join())].sort(),
    );
    expect(found.notices).toEqual([expect.stringMatching(/not UTF-8.*--roster/)]);
  },
);

test("there is one submission for each folder, whatever bytes name it", async () => {
  const character = fc.tuple(fc.integer({ min: 0x81, max: 0xfe }), fc.constantFrom(0x5c, 0x40, 0x61, 0xa4, 0xe9));
  const name = fc
    .array(character, { minLength: 1, maxLength: 3 })
    .map((pairs) => Buffer.from(pairs.flat()).toString("hex"));
  const roster = fc.constantFrom(...Object.values(PAGES));
  await fc.assert(
    fc.asyncProperty(fc.uniqueArray(name, { minLength: 1 }), roster, async (others, known) => {
      const all = [...new Set([...others, ...Object.values(known)])];
      const files = all.flatMap((hex) =>
        ["/a", "/\xB3\\b"].map((file) => [
          hex + file,
          { rawName: Buffer.concat([bytes(hex), Buffer.from(file, "latin1")]), data: hex },
        ]),
      );
      const found = await readClass(zipOnDisk(Object.fromEntries(files)), rosterOf(Object.keys(known)));
      expect(Object.values(found.files).map(Object.values).sort()).toEqual(all.map((hex) => [hex, hex]).sort());
    }),
  );
});

test("a roster may space a name, or leave its accents off", async () => {
  expect((await readClass(zipOnDisk(packed("Big5", ["/a"])), rosterOf(["測一, 許"]))).ids).toContain("許測二");
  expect((await readClass(zipOnDisk(packed("code page 850", ["/a"])), rosterOf(["Avaliacao"]))).ids).toContain("Prøve");
});

test("a folder stays one when only some of its files are named in UTF-8", async () => {
  const found = await readClass(
    zipOnDisk({ ...packed("code page 850", ["/a.asm"]), "Prøve/課.asm": { flags: 0x800 } }),
  );
  expect(Object.keys(found.files.Prøve)).toEqual(["a.asm", "課.asm"]);
});

test("Info-ZIP's Unicode path is used, unless it belongs to another name", async () => {
  const rawName = bytes(PAGES.Big5.許測一, "/a.asm");
  const stale = { rawName: Buffer.from("renamed/a.asm"), extra: unicodePath(rawName, "old/a.asm") };
  const found = await readClass(zipOnDisk({ a: { rawName, extra: unicodePath(rawName, "許測一/a.asm") }, b: stale }));
  expect(found).toMatchObject({ ids: ["renamed", "許測一"], notices: [] });
});

test("a student's own zip keeps its folders, and the class's zip may lie in a folder", async () => {
  const own = zip({
    a: { rawName: bytes(PAGES.Big5.許測一, "/a.asm") },
    b: { rawName: bytes(PAGES.Big5.許測一, "/lib/b.asm") },
  });
  expect((await readClass(scratch({ "s1.zip": own, "s2.asm": "" }))).files.s1).toEqual({
    "a.asm": "",
    "lib/b.asm": "",
  });
  const found = await readClass(scratch({ "submissions.zip": zip(packed("Big5", ["/a"])) }), rosterOf(["許測一"]));
  expect(found.ids).toEqual(["測許", "許測一", "許測二"]);
  expect(found.notices).toContainEqual(expect.stringContaining("Big5"));
});

test.runIf(process.platform === "linux")(
  "a class that was unpacked with its names as they were is read too",
  async () => {
    const folder = scratch();
    for (const hex of Object.values(PAGES.Big5)) {
      const path = Buffer.concat([Buffer.from(`${folder}/`), bytes(hex)]);
      mkdirSync(path);
      writeFileSync(Buffer.concat([path, Buffer.from("/a.asm")]), "");
    }
    expect((await readClass(folder, rosterOf(["許測一"]))).ids).toEqual(["測許", "許測一", "許測二"]);
  },
);
