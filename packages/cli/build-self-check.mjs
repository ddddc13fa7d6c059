// Makes dist/self-check.cjs: the command as students' repositories hold it, with nothing that could make a hidden test.
import { build } from "esbuild";
import { esbuildAssets } from "../../scripts/asset-imports.mjs";
import { appendLicences } from "../../scripts/licences.mjs";

/** The modules that are left out, each with what stands in for it. */
const STAND_INS = [
  [
    /cli[\\/]src[\\/]commands[\\/](grade|new|verify|export|playground|worker|doctor)\.ts$/,
    "export function register() {}",
  ],
  [/cli[\\/]src[\\/]grading-process\.ts$/, "export function gradeForParent() {}"],
  [/grading[\\/]src[\\/]generators\.ts$/, "export const GENERATORS = undefined;"],
];

const instructorsOnly = {
  name: "instructors-only",
  setup(bundler) {
    for (const [filter, contents] of STAND_INS) bundler.onLoad({ filter }, () => ({ contents }));
  },
};

await build({
  entryPoints: ["src/main.ts"],
  outfile: "dist/self-check.cjs",
  bundle: true,
  minify: true,
  platform: "node",
  format: "cjs",
  target: "node20.19",
  logLevel: "warning",
  plugins: [instructorsOnly, esbuildAssets, appendLicences],
});
