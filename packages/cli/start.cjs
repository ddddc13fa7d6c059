#!/usr/bin/env node
// Runs the bundled program with the bytecode that the build saved, which spares V8 parsing and compiling it.
// Node 22's `module.enableCompileCache` would do, but not on Node 20, nor on a first run.
const { readFileSync, renameSync, writeFileSync } = require("node:fs");
const { join } = require("node:path");
const { Script } = require("node:vm");

const programPath = join(__dirname, "program.js");
const cachePath = join(__dirname, "program.cache");
// The build writes only ASCII, which this reads fastest.
const source = readFileSync(programPath, "latin1");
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

const script = new Script(source, { filename: programPath, cachedData: savedCode() });

// Saved last, so that it holds every function that ran.
if (process.env.ASMGRADE_SAVE_BYTECODE) {
  process.on("exit", () => {
    writeFileSync(`${cachePath}.${process.pid}`, Buffer.concat([stamp, script.createCachedData()]));
    renameSync(`${cachePath}.${process.pid}`, cachePath);
  });
}

// Code restored from a cache cannot use `import()` itself.
script.runInThisContext()(require, module, exports, __filename, __dirname, (url) => import(url));

// V8 may compile a running loop apart from its function, and then keep that code, which for a simulator's fast path is
// half as fast. Other commands have long loops that need this. It comes last, as a changed flag voids saved bytecode.
if (process.argv[2] === "run") require("node:v8").setFlagsFromString("--no-use-osr");
