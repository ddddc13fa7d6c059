// Each test is a user's program, run beside a link to this package.
import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { asmgrade, ROOT } from "./support/cli.ts";
import { isRunning, marksIn, program, published, troubledClass } from "./support/troubled-class.ts";

const OPENINGS = {
  mjs: 'import { gradeClass, InputError } from "asmgrade"; import fs from "node:fs";',
  cjs: 'const { gradeClass, InputError } = require("asmgrade"); const fs = require("node:fs");',
};

function course(sources = { a: program(1), b: program(2) }) {
  const cwd = troubledClass(sources);
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(ROOT, join(cwd, "node_modules/asmgrade"), "junction");
  return cwd;
}

/** What `body` returns. The program must run once, print nothing, leave no handler on `process`, and end by itself. */
function use(cwd, body, { ending = "mjs", flags = [], env } = {}) {
  const script = `${OPENINGS[ending]}
    fs.appendFileSync("starts", "once");
    const handlers = () => process.eventNames().map((name) => [String(name), process.listenerCount(name)]).join();
    // Node has a handler of its own while a module loads.
    setTimeout(async () => {
      const before = handlers(), value = await (async () => { ${body} })();
      fs.writeFileSync("said.json", JSON.stringify([value, handlers() === before]));
    });`;
  writeFileSync(join(cwd, `use.${ending}`), script);
  rmSync(join(cwd, "starts"), { force: true });
  const options = { cwd, encoding: "utf8", env: { ...process.env, ...env } };
  const { status, stdout, stderr } = spawnSync(process.execPath, [...flags, `use.${ending}`], options);
  expect([status, stdout, stderr, readFileSync(join(cwd, "starts"), "utf8")]).toEqual([0, "", "", "once"]);
  const [value, isTidy] = JSON.parse(readFileSync(join(cwd, "said.json"), "utf8"));
  expect(isTidy).toBe(true);
  return value;
}

test.for(["mjs", "cjs"])("from a .%s file it writes and resolves to what the command writes", (ending) => {
  const cwd = course();
  writeFileSync(join(cwd, "shared/numbers.mjs"), 'console.log("out"); console.error("err"); export const xop = 13;');
  writeFileSync(join(cwd, "roster.csv"), "id,name\na,A\nb,B\nc,C\n");
  writeFileSync(join(cwd, "marks.yaml"), "version: 1\noverrides:\n  b: { score: 4, reason: Appeal }\n");
  const flags = ["--seed", "7", "--roster", "roster.csv", "--overrides", "marks.yaml", "--format", "junit"];
  expect(asmgrade(["grade", "lab", "class", "--out", "theirs", ...flags], { cwd }).stderr).toContain("out\nerr\n");

  const options = '{ out: "ours", seed: 7, roster: "roster.csv", overrides: ["marks.yaml"], format: "junit" }';
  const results = use(cwd, `return gradeClass("lab", "class", ${options});`, { ending });
  expect(marksIn(join(cwd, "ours"))).toEqual({ a: 10, b: 4, c: 0 });
  expect(published(join(cwd, "ours"))).toEqual(published(join(cwd, "theirs")));
  expect(results).toEqual(JSON.parse(readFileSync(join(cwd, "theirs/results.json"), "utf8")));
});

test("it shares the command's cache, and tells its callbacks what the command would print", () => {
  const cwd = course();
  asmgrade(["grade", "lab", "class", "--out", "out"], { cwd });
  writeFileSync(join(cwd, "class/b.asm"), `${program(1)}\n`);
  const body = `const told = [];
    const onProgress = (...counts) => told.push(counts), onPublished = (_, { changes }) => told.push(changes);
    await gradeClass("lab", "class", { out: "out", onMessage: (text) => told.push(text), onProgress, onPublished });
    return told;`;
  expect(use(cwd, body)).toEqual([
    "Grading 2 submissions (plain layout) with seed 1.",
    ...[0, 1, 2].map((done) => [done, 2]),
    "1 run, 1 from the cache.",
    [{ id: "b", before: 0, after: 10 }],
  ]);
});

test("calls at once do not mix, and those into one folder take turns", () => {
  const body = `const told = [], onMessage = (text) => told.push(text);
    const calls = [["one", 1], ["two", 2], ["two", 2]].map(([out, seed]) => gradeClass("lab", "class", { out, seed, onMessage }));
    return [(await Promise.all(calls)).map(({ seed, submissions }) => [seed, ...submissions.map(({ score }) => score)]), told];`;
  const [marks, told] = use(course(), body);
  expect(marks).toEqual([1, 2, 2].map((seed) => [seed, 10, 0]));
  expect(told).toContain("Waiting for another run into two to end.");
  expect(told).toContain("0 run, 2 from the cache.");
});

test("grading processes take neither the caller's preloaded code nor its watch mode", () => {
  const cwd = course();
  writeFileSync(join(cwd, "preload.cjs"), "if (process.send) process.exit(9);");
  const how = { flags: ["--require", "./preload.cjs"], env: { WATCH_REPORT_DEPENDENCIES: "1" } };
  use(cwd, 'await gradeClass("lab", "class", { out: "out" });', how);
  expect(marksIn(join(cwd, "out"))).toEqual({ a: 10, b: 0 });
});

test("an abort rejects with its reason, publishes nothing and ends a busy process", () => {
  const cwd = course({ a: program(1, "gate") });
  writeFileSync(join(cwd, "gate"), "");
  const body = `const stop = new AbortController();
    const timer = setInterval(() => fs.existsSync("gate.pid") && stop.abort("enough"), 20);
    return gradeClass("lab", "class", { out: "out", signal: stop.signal }).catch(String).finally(() => clearInterval(timer));`;
  expect(use(cwd, body, { env: { GATE: join(cwd, "gate") } })).toBe("enough");
  expect([published(join(cwd, "out")), readdirSync(join(cwd, "out/.asmgrade/runs"))]).toEqual([{}, []]);
  expect(isRunning(Number(readFileSync(join(cwd, "gate.pid"), "utf8")))).toBe(false);
});

test("wrong arguments reject with an InputError that names them", () => {
  const cases = [
    [["nowhere"], "nowhere"],
    [[{ out: "out" }], "`submissions` must be a path"],
    [["class", { jobs: 0 }], "`jobs` is 0"],
    [["class", { seed: "7" }], '`seed` is "7"'],
    [["class", { format: ["pdf"] }], "`format` has `pdf`"],
    [["class", { roster: "absent.csv" }], "absent.csv"],
  ];
  const body = `const refusal = (rest) => gradeClass("lab", ...rest).catch((error) => error instanceof InputError && error.message);
    return Promise.all(${JSON.stringify(cases.map(([rest]) => rest))}.map(refusal));`;
  expect(use(course(), body)).toEqual(cases.map(([, words]) => expect.stringContaining(words)));
});
