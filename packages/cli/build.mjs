// Makes the command (a launcher, its bundle and the bundle's bytecode), the students' self-check and the library.
import { spawnSync } from "node:child_process";
import { chmodSync, copyFileSync } from "node:fs";
import { bundleForNode } from "../../scripts/bundle.mjs";

const LAUNCHER = "dist/asmgrade.cjs";
// A wrong answer takes `check` through the most code.
const WRONG_ANSWER = "../../assignments/assignment3/samples/signed-comparison.asm";

// Minifying leaves a third less to read at every start, at the cost of functions' names in a stack trace.
await bundleForNode("src/main.ts", "dist/command.cjs", { minify: !process.env.ASMGRADE_DEBUG });
copyFileSync("launcher.cjs", LAUNCHER);
chmodSync(LAUNCHER, 0o755);
// The launcher saves the bytecode after a check. Should this one fail, the user's first check does it.
spawnSync(process.execPath, [LAUNCHER, "check", "assignment3", WRONG_ANSWER], {
  stdio: "ignore",
  env: { ...process.env, GITHUB_ACTIONS: "" },
});

await bundleForNode("src/self-check.ts", "dist/self-check.cjs");
await bundleForNode("src/library.ts", "dist/library.cjs", { minify: false });
