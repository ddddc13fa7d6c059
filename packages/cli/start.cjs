#!/usr/bin/env node
// Runs the bundled program, which the build appends to this file as a comment. That way it can be run from saved
// bytecode, which spares V8 parsing and compiling it, and this one file is still the whole command.
// Node 22's `module.enableCompileCache` would do, but not on Node 20, nor on a first run.
const { readFileSync, renameSync, writeFileSync } = require("node:fs");
const { join } = require("node:path");
const { Script } = require("node:vm");

const isSaving = Boolean(process.env.ASMGRADE_SAVE_BYTECODE);
const cachePath = join(__dirname, "asmgrade.cache");
const OPENING = "\n/*program\n";
// The comment stands in an appended function. A slice of its text is no copy, and each copy costs about 10 ms.
const whole = String(program);
const source = whole.slice(whole.indexOf(OPENING) + OPENING.length, whole.lastIndexOf("*/"));
// V8 itself compares little more than lengths. The program's first line holds a hash of the rest.
const stamp = Buffer.from(`${source.slice(0, source.indexOf("\n"))} ${process.version} ${process.arch}\n`);

function savedCode() {
  try {
    const saved = readFileSync(cachePath);
    return saved.subarray(0, stamp.length).equals(stamp) ? saved.subarray(stamp.length) : undefined;
  } catch {
    return undefined;
  }
}

const script = new Script(source, { filename: "asmgrade", cachedData: savedCode() });

// Saved last, so that it holds every function that ran.
if (isSaving) {
  process.on("exit", () => {
    writeFileSync(`${cachePath}.${process.pid}`, Buffer.concat([stamp, script.createCachedData()]));
    renameSync(`${cachePath}.${process.pid}`, cachePath);
  });
}

// Code restored from a cache cannot use `import()` itself.
script.runInThisContext()(require, module, exports, __filename, __dirname, (url) => import(url));
