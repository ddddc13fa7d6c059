import { defineConfig } from "vitest/config";
import base from "../../vitest.config.mjs";

// These need ../shared/conformance beside the checkout, so they are no part of `pnpm test`.
export default defineConfig({ ...base, test: { ...base.test, include: ["tests/conformance/*.conformance.ts"] } });
