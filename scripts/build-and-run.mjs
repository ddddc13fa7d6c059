// Runs the command from a checkout, first rebuilding it, quietly, if any source is newer than the bundle.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, statSync, utimesSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const require = createRequire(import.meta.url);
const bundle = join(root, JSON.parse(readFileSync(join(root, "package.json"), "utf8")).bin.asmgrade);
const INPUTS = ["packages", "graders", "reports", "scripts", "package.json", "pnpm-lock.yaml"];
const NOT_INPUT = /^(node_modules|dist|out|\..*|.*\.test\.ts)$/;

function changedSince(time, path) {
  const stats = statSync(path);
  if (!stats.isDirectory()) return stats.mtimeMs > time;
  return readdirSync(path).some((name) => !NOT_INPUT.test(name) && changedSince(time, join(path, name)));
}

function build() {
  const started = new Date();
  const turbo = spawnSync(process.execPath, [require.resolve("turbo/bin/turbo"), "run", "build"], {
    cwd: root,
    encoding: "utf8",
    stdio: ["ignore", "pipe", "pipe"],
    env: { ...process.env, TURBO_TELEMETRY_DISABLED: "1" },
  });
  if (turbo.status !== 0) {
    process.stderr.write(`${turbo.stdout}${turbo.stderr}\nasmgrade: the build failed\n`);
    process.exit(3);
  }
  // Turbo may find the bundle up to date by content and leave its time as it was.
  utimesSync(bundle, started, started);
}

const builtAt = existsSync(bundle) ? statSync(bundle).mtimeMs : 0;
if (INPUTS.some((input) => changedSince(builtAt, join(root, input)))) build();

// pnpm runs scripts from the project's root, but paths are meant from where the user typed the command.
if (process.env.INIT_CWD) process.chdir(process.env.INIT_CWD);
// A checkout has no `asmgrade` on the PATH, so replay commands must go through pnpm too.
process.env.ASMGRADE_COMMAND ??= "pnpm asmgrade";
process.argv[1] = bundle;
require(bundle);
