import { cpSync, readdirSync, readFileSync, renameSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { asmgrade } from "./support/cli.ts";
import { scratch } from "./support/scratch.ts";
import { linkedCourse, storing, storingCourse } from "./support/storing-course.ts";
import { marksIn, program, troubledClass } from "./support/troubled-class.ts";

/** The marks, and how many came from the cache. */
function grade(cwd) {
  const { status, stderr } = asmgrade(["grade", "lab", "class", "--out", "out"], { cwd });
  expect(status, stderr).toBe(0);
  return { ...marksIn(join(cwd, "out")), cached: Number(/(\d+) from the cache/.exec(stderr)[1]) };
}

test("a changed score, or one student's entry under another's name, is graded again", () => {
  const cwd = troubledClass({ a: program(1), b: program(2) });
  grade(cwd);
  const cache = join(cwd, "out/.asmgrade/cache");
  const entries = readdirSync(cache).map((key) => join(cache, key));
  for (const entry of entries) writeFileSync(entry, readFileSync(entry, "utf8").replace('"score":10', '"score":30'));
  expect(grade(cwd)).toEqual({ a: 10, b: 0, cached: 1 });
  const texts = entries.map((entry) => readFileSync(entry));
  for (const entry of entries) writeFileSync(entry, texts.pop());
  expect(grade(cwd)).toEqual({ a: 10, b: 0, cached: 0 });
});

test("a cache that cannot be written costs no mark, and the run says so", () => {
  const cwd = troubledClass({ a: program(1), twin: program(1) });
  cpSync(scratch({ ".asmgrade/cache": "a file" }), join(cwd, "out"), { recursive: true });
  const { status, stderr } = asmgrade(["grade", "lab", "class", "--out", "out"], { cwd });
  expect([status, marksIn(join(cwd, "out"))]).toEqual([0, { a: 10, twin: 10 }]);
  expect(stderr).toContain(`could not be kept in ${join("out", ".asmgrade", "cache")}`);
});

test("a change to what a linked module imports is seen", () => {
  const cwd = linkedCourse();
  expect(grade(cwd)).toEqual({ two: 10, cached: 0 });
  writeFileSync(join(cwd, "common/number.mjs"), "export const n = 3;");
  expect(grade(cwd)).toEqual({ two: 0, cached: 0 });
});

/** No text in these modules is a path, so only watching them can tell what they read. */
const TOOLS = `import fs, { existsSync, readFileSync } from "node:fs";
  import { open } from "node:fs/promises";
  import { createRequire } from "node:module";
  import { fileURLToPath } from "node:url";
  const require = createRequire(import.meta.url);
  const url = (ending) => new URL(["..", "data", "n" + ending].join("/"), import.meta.url);
  const path = (ending) => fileURLToPath(url(ending));`;

test.each([
  ["a file", 'readFileSync(url(".txt"))', "data/n.txt", "N"],
  ["a file from the current folder", 'fs.readFileSync("data/n" + ".txt", "utf8")', "data/n.txt", "N"],
  ["an opened file", 'await (await open(url(".txt"))).readFile()', "data/n.txt", "N"],
  ["an import", '(await import(url(".mjs"))).default', "data/n.mjs", "export default N"],
  ["an import of CommonJS", '(await import(url(".cjs"))).default', "data/n.cjs", "module.exports = N"],
  ["an import of JSON", '(await import(url(".json"), { with: { type: "json" } })).default', "data/n.json", "N"],
  ["`require` of JSON", 'require(path(""))', "data/n.json", "N"],
  ["a package", '(await import("number")).default', "node_modules/number/index.js", "module.exports = N"],
])("a change to %s that a module works out is seen", (_, expression, file, text) => {
  const cwd = storingCourse({ "lab/tests.mjs": TOOLS + storing(expression), [file]: text.replace("N", "2") });
  expect([grade(cwd), grade(cwd)]).toEqual([0, 1].map((cached) => ({ two: 10, cached })));
  writeFileSync(join(cwd, file), text.replace("N", "3"));
  expect(grade(cwd)).toEqual({ two: 0, cached: 0 });
});

test.each([
  ["looked for", 'existsSync(url("/deep/new")) ? 3 : 2'],
  ["would have listed", 'fs.readdirSync(path(""), { recursive: true }).length'],
])("a new file that a module %s is seen", (_, expression) => {
  const cwd = storingCourse({ "lab/tests.mjs": TOOLS + storing(expression), "data/n/deep/old": "" });
  expect([grade(cwd), grade(cwd)]).toEqual([0, 1].map((cached) => ({ two: 10, cached })));
  writeFileSync(join(cwd, "data/n/deep/new"), "");
  expect(grade(cwd)).toEqual({ two: 0, cached: 0 });
});

test("a file that a machine reads only when a program runs is seen, in a copy of the course too", () => {
  const cwd = troubledClass({ a: ".c\n fetch r2 r0 r0\n trap stop r0\n.e\n" });
  const fetch = `{ name: "fetch", format: "X", xop: 13, run: (cpu, { r1 }) => cpu.set(r1, Number(readFileSync(url("")))) }`;
  writeFileSync(
    join(cwd, "lab/machine.mjs"),
    `${TOOLS} export default (tools) => tools.extendS2({ instructions: [${fetch}] });`,
  );
  renameSync(join(cwd, "shared"), join(cwd, "data"));
  writeFileSync(join(cwd, "data/n"), "1");
  expect(grade(cwd)).toEqual({ a: 10, cached: 0 });
  const copy = scratch();
  cpSync(cwd, copy, { recursive: true });
  expect(grade(copy)).toEqual({ a: 10, cached: 1 });
  writeFileSync(join(copy, "data/n"), "2");
  expect(grade(copy)).toEqual({ a: 0, cached: 0 });
});

test("a link that is pointed at a twin of its module is seen", () => {
  const module = TOOLS + storing('readFileSync(url(""))');
  const cwd = storingCourse({ "a/m/t.mjs": module, "a/data/n": "2", "b/m/t.mjs": module, "b/data/n": "3" });
  const marks = ["a", "b"].map((term) => {
    rmSync(join(cwd, "lab/tests.mjs"), { force: true });
    symlinkSync(`../${term}/m/t.mjs`, join(cwd, "lab/tests.mjs"));
    return grade(cwd).two;
  });
  expect(marks).toEqual([10, 0]);
});

test("nothing is reused when a module runs another program, as what that reads is unknown", () => {
  const run = '(await import("node:child_process")).execFileSync(process.execPath, ["-p", "String(2)"])';
  const cwd = storingCourse({ "lab/tests.mjs": storing(run) });
  expect([grade(cwd), grade(cwd)]).toEqual(Array(2).fill({ two: 10, cached: 0 }));
});
