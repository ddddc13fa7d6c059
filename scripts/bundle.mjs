// What the packages' build scripts share.
import { appendFileSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { esbuildAssets } from "./asset-imports.mjs";

const OUR_LICENCE = new URL("../LICENSE", import.meta.url);

/** Runs esbuild. A bundle is passed on by itself, so it must carry `licences`: ours, and that of every library in it. */
export async function bundle(options) {
  const shared = { bundle: true, minify: true, metafile: true, logLevel: "warning", plugins: [esbuildAssets] };
  const { outputFiles, metafile } = await build({ ...shared, ...options });
  const libraries = new Set(
    Object.keys(metafile.inputs).flatMap((path) => /^[^:]*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []),
  );
  const files = [...libraries].flatMap((folder) =>
    readdirSync(folder).flatMap((name) => (/^licen[cs]e/i.test(name) ? join(folder, name) : [])),
  );
  const texts = new Set([OUR_LICENCE, ...files].map((file) => readFileSync(file, "utf8").trim()));
  return { outputFiles, licences: [...texts].join("\n\n\n") };
}

/** Writes one CommonJS file that needs nothing installed. */
export async function bundleForNode(entry, outfile, options = {}) {
  const forNode = { platform: "node", format: "cjs", target: "node20.19" };
  const { licences } = await bundle({ entryPoints: [entry], outfile, ...forNode, ...options });
  // Node reads a file fastest when it is all ASCII.
  const ascii = licences.replaceAll("©", "(c)").replace(/[^\n -~]/g, "");
  appendFileSync(outfile, `\n${ascii.replace(/^/gm, "// ")}\n`);
}
