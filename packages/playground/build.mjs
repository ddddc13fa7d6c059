// Makes dist/playground.html: the whole page, with an empty place for an assignment.
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import Handlebars from "handlebars";
import { bundle } from "../../scripts/bundle.mjs";

const { outputFiles, licences } = await bundle({
  entryPoints: { script: "src/main.ts", worker: "src/checking/worker.ts", style: "src/styles/index.css" },
  outdir: "dist",
  write: false,
  legalComments: "none",
  format: "iife",
  target: "es2022",
});

const textOf = (name) => outputFiles.find(({ path }) => path.endsWith(name)).text;
const [script, worker, style] = ["script.js", "worker.js", "style.css"].map(textOf);
if (/<\/?script/i.test(script + worker)) throw new Error("the page's code holds a script tag, so it cannot be inlined");

const page = Handlebars.compile(readFileSync("src/page.hbs", "utf8"), { preventIndent: true });
const hash = createHash("sha256").update(script).digest("base64");
mkdirSync("dist", { recursive: true });
writeFileSync("dist/playground.html", page({ script, worker, style, hash, licences }));
