#!/usr/bin/env node
// Runs the bundle, command.cjs, from saved bytecode if there is any, which spares V8 parsing and compiling it.
// Node's `module.enableCompileCache` does the same, but only from version 22.
const { createHash } = require("node:crypto");
const { existsSync, readFileSync, rmSync, writeFileSync } = require("node:fs");
const { join } = require("node:path");
const { Script } = require("node:vm");

const BUNDLE = join(__dirname, "command.cjs");
const CACHE = join(__dirname, "command.cache");
const DIGEST_BYTES = 32;

if (!existsSync(BUNDLE)) {
  console.error(`asmgrade: ${BUNDLE} is missing; keep it beside this file, or install asmgrade again`);
  process.exit(3);
}
const source = readFileSync(BUNDLE);

/** The cache starts with this. V8 itself compares little more than lengths, and would run stale or damaged bytecode. */
function digestOf(bytecode) {
  return createHash("sha256").update(`${process.version} ${process.arch}`).update(source).update(bytecode).digest();
}

function savedBytecode() {
  try {
    const cache = readFileSync(CACHE);
    const bytecode = cache.subarray(DIGEST_BYTES);
    return digestOf(bytecode).equals(cache.subarray(0, DIGEST_BYTES)) ? bytecode : undefined;
  } catch {
    return undefined;
  }
}

/** A file that is half written, or that two processes write at once, fails its digest and is written again. */
function saveBytecode(script) {
  try {
    const bytecode = script.createCachedData();
    // pnpm installs a file as a hard link into its store, which must not change.
    rmSync(CACHE, { force: true });
    writeFileSync(CACHE, Buffer.concat([digestOf(bytecode), bytecode]));
  } catch {
    // The folder may be read-only or full, and then the command only starts more slowly.
  }
}

const asFunction = `(function (exports, require, module, __filename, __dirname) {${source}\n})`;
const script = new Script(asFunction, { filename: BUNDLE, cachedData: savedBytecode() });
const isFromBytecode = script.cachedDataRejected === false;
// Bytecode holds only the functions that have run, and `check` is the command that must start soonest.
if (!isFromBytecode && process.argv[2] === "check") process.on("exit", () => saveBytecode(script));

const bundle = { exports: {} };
script.runInThisContext()(bundle.exports, require, bundle, BUNDLE, __dirname);
bundle.exports.main((url) => import(url));
