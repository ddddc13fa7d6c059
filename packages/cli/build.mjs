import { build } from "esbuild";
import { esbuildAssets } from "../../scripts/asset-imports.mjs";

await build({
  entryPoints: { asmgrade: "src/main.ts" },
  outdir: "dist",
  outExtension: { ".js": ".cjs" },
  banner: { js: "#!/usr/bin/env node" },
  bundle: true,
  platform: "node",
  format: "cjs",
  target: "node20.19",
  logLevel: "warning",
  plugins: [esbuildAssets],
});
