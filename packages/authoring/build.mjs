// A bundle of its own, which `asmgrade new` copies into the stand-in solution of an assembler or a simulator.
import { build } from "esbuild";

await build({
  entryPoints: ["src/scaffold/reference.ts"],
  outfile: "dist/reference.cjs",
  bundle: true,
  minify: true,
  platform: "node",
  format: "cjs",
  target: "node20.19",
  banner: { js: "// asmgrade's assemblers and simulators, bundled. MIT licence." },
  logLevel: "warning",
});
