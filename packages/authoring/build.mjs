// A bundle of its own, which `asmgrade new` copies into the stand-in solution of an assembler or a simulator.
import { bundleForNode } from "../../scripts/bundle.mjs";

await bundleForNode("src/scaffold/reference.ts", "dist/reference.cjs");
