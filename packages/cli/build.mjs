// Makes dist/asmgrade.cjs (`start.cjs`, then the bundle inside a comment) and dist/asmgrade.cache (its bytecode).
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { chmodSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { esbuildAssets } from "../../scripts/asset-imports.mjs";
import { commentSafe } from "../../scripts/comment-safe.mjs";
import { licenceComment } from "../../scripts/licences.mjs";

const COMMAND = "dist/asmgrade.cjs";
const OUTSIDE_IMPORT = "import(/* @vite-ignore */";

/** Hands each import of a user's module, which bears Vite's mark, to `start.cjs`. */
const outsideImports = {
  name: "outside-imports",
  setup(bundler) {
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => {
      const text = readFileSync(path, "utf8");
      if (!text.includes(OUTSIDE_IMPORT)) return undefined;
      return { contents: text.replaceAll(OUTSIDE_IMPORT, "importOutside("), loader: "ts" };
    });
  },
};

async function bundle() {
  const { outputFiles, metafile } = await build({
    entryPoints: ["src/main.ts"],
    bundle: true,
    write: false,
    metafile: true,
    minifyWhitespace: true,
    // A third less to read at every start, at the cost of functions' names in a stack trace.
    minifyIdentifiers: !process.env.ASMGRADE_DEBUG,
    lineLimit: 500,
    platform: "node",
    format: "cjs",
    target: "node20.19",
    supported: { "dynamic-import": false },
    logLevel: "warning",
    plugins: [esbuildAssets, outsideImports],
  });
  // esbuild leaves other characters only in comments and regular expressions, where an escape means the same.
  const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const code = outputFiles[0].text.replace(/[\u0080-\uffff]/g, escaped);
  const hash = createHash("sha256").update(code).digest("hex");
  const program = `// ${hash}\n(function (require, module, exports, __filename, __dirname, importOutside) {\n${code}})`;
  return `${licenceComment(metafile)}\nfunction program() {\n/*program\n${commentSafe(program)}\n*/\n}\n`;
}

/** A wrong answer takes `check` through the most code. Should this fail, the command only starts more slowly. */
function saveBytecode() {
  const sample = "../../assignments/assignment3/samples/signed-comparison.asm";
  spawnSync(process.execPath, [COMMAND, "check", "assignment3", sample], {
    env: { ...process.env, ASMGRADE_SAVE_BYTECODE: "1" },
    stdio: "ignore",
  });
}

mkdirSync("dist", { recursive: true });
writeFileSync(COMMAND, readFileSync("start.cjs", "utf8") + (await bundle()));
chmodSync(COMMAND, 0o755);
saveBytecode();
