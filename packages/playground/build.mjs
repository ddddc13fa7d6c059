// Makes dist/playground.html: the whole page, with an empty place for an assignment.
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import Handlebars from "handlebars";
import { esbuildAssets } from "../../scripts/asset-imports.mjs";
import { licencesOf } from "../../scripts/licences.mjs";

/** What a machine loads only on demand writes the tests for students' assemblers, which a page must not hold. */
const withoutTestGenerators = {
  name: "without-test-generators",
  setup(bundler) {
    bundler.onResolve({ filter: /./ }, ({ kind }) => (kind === "dynamic-import" ? { external: true } : undefined));
  },
};

const { outputFiles, metafile } = await build({
  entryPoints: { script: "src/main.ts", worker: "src/checking/worker.ts", style: "src/styles/index.css" },
  outdir: "dist",
  write: false,
  metafile: true,
  bundle: true,
  minify: true,
  legalComments: "none",
  format: "iife",
  target: "es2022",
  logLevel: "warning",
  plugins: [esbuildAssets, withoutTestGenerators],
});

const textOf = (name) => outputFiles.find(({ path }) => path.endsWith(name)).text;
const [script, worker, style] = ["script.js", "worker.js", "style.css"].map(textOf);
if (/<\/?script/i.test(script + worker)) throw new Error("the page's code holds a script tag, so it cannot be inlined");

const page = Handlebars.compile(readFileSync("src/page.hbs", "utf8"), { preventIndent: true });
const hash = createHash("sha256").update(script).digest("base64");
mkdirSync("dist", { recursive: true });
writeFileSync("dist/playground.html", page({ script, worker, style, hash, licences: licencesOf(metafile) }));
