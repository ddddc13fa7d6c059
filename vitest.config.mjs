import { defineConfig } from "vitest/config";
import { viteAssets } from "./scripts/asset-imports.mjs";

export default defineConfig({
  plugins: [viteAssets],
  test: {
    include: ["{packages,graders,reports,tests}/**/*.test.ts"],
    setupFiles: ["tests/support/setup.ts"],
    // Vitest would otherwise blank every style sheet, the imported-as-text ones too.
    css: true,
    // Many tests wait on child processes, so Vitest need not keep a core free.
    maxWorkers: "100%",
    // Only a guard against hangs: no test measures time.
    testTimeout: 600_000,
    hookTimeout: 300_000,
  },
});
