import { fileURLToPath } from "node:url";
import { configDefaults, defineConfig } from "vitest/config";
import { viteAssets } from "./scripts/asset-imports.mjs";

const SLOW = "**/*.slow.test.ts";

/** What each `--mode` runs, of the files under the folder where Vitest starts. Without one, it runs quick and slow. */
const MODES = {
  test: {},
  quick: { exclude: [...configDefaults.exclude, SLOW] },
  slow: { include: [SLOW] },
  fuzz: { include: ["tests/fuzz/*.fuzz.ts"], testTimeout: 0 },
  // These need ../shared/conformance beside the checkout.
  conformance: { include: ["tests/conformance/*.conformance.ts"] },
};

export default defineConfig(({ mode }) => ({
  plugins: [viteAssets],
  test: {
    include: ["**/*.test.ts"],
    setupFiles: [fileURLToPath(new URL("tests/support/setup.ts", import.meta.url))],
    // Vitest would otherwise blank every style sheet, the imported-as-text ones too.
    css: true,
    // Turbo runs one package at a time, and many tests wait on child processes, so no core need be kept free.
    maxWorkers: "100%",
    // Only a guard against hangs: no test measures time.
    testTimeout: 600_000,
    hookTimeout: 300_000,
    ...MODES[mode],
  },
}));
