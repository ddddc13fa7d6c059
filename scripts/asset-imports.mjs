// Lets source import assets, in the same way under esbuild (the bundle) and Vite (the tests):
//   x.hbs          a precompiled Handlebars template
//   x.css?raw      the file's text
//   x.ts?script    the module and its imports, bundled for the browser, as text
import { readFile } from "node:fs/promises";
import { dirname, resolve } from "node:path";
import { build } from "esbuild";
import Handlebars from "handlebars";

const ASSET = /(\.hbs|\?raw|\?script)$/;
// With the helpers known, no other name is first looked up as one.
const TEMPLATE_OPTIONS = { preventIndent: true, knownHelpers: { prose: true }, knownHelpersOnly: true };

async function browserScript(path) {
  const { outputFiles } = await build({
    entryPoints: [path],
    bundle: true,
    minify: true,
    write: false,
    format: "iife",
    target: "es2022",
    plugins: [esbuildAssets],
  });
  return outputFiles[0].text;
}

async function assetModule(id) {
  const [path, query] = id.split("?");
  if (query === "script") return `export default ${JSON.stringify(await browserScript(path))};`;
  const text = await readFile(path, "utf8");
  if (query === "raw") return `export default ${JSON.stringify(text)};`;
  return `export default ${Handlebars.precompile(text, TEMPLATE_OPTIONS)};`;
}

export const esbuildAssets = {
  name: "asset-imports",
  setup(bundler) {
    bundler.onResolve({ filter: ASSET }, ({ path, importer }) => {
      const [file, query] = path.split("?");
      return { path: resolve(dirname(importer), file), suffix: query ? `?${query}` : "" };
    });
    bundler.onLoad({ filter: /./ }, async ({ path, suffix }) =>
      ASSET.test(path + suffix) ? { contents: await assetModule(path + suffix), loader: "js" } : undefined,
    );
  },
};

export const viteAssets = {
  name: "asset-imports",
  enforce: "pre",
  load: (id) => (ASSET.test(id) ? assetModule(id) : undefined),
};
