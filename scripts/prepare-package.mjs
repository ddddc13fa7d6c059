// Builds all that the package ships, when it is packed or installed from Git. That may be in a bare clone, on a host
// with npm alone, so this fetches pnpm for the workspace's dependencies and does without turbo, which needs it on the PATH.
import { execSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
// `npm pack` prints the tarball's name on stdout, where scripts read it.
const run = (command, cwd, env = process.env) => execSync(command, { cwd, env, stdio: ["ignore", 2, 2] });

/** npm knows nothing of the workspace, so it has installed at most the root's dependencies. */
function installWorkspace() {
  rmSync(join(root, "node_modules"), { recursive: true, force: true });
  // These belong to the npm command that is waiting for us, and would misdirect this one.
  const isOuterSetting = ([name]) => /^npm_config_(global|location|prefix|dry_run|omit|production)$/i.test(name);
  const env = Object.fromEntries(Object.entries(process.env).filter((entry) => !isOuterSetting(entry)));
  run(`npx --yes ${manifestOf(root).packageManager} install --frozen-lockfile --prod=false`, root, env);
}

function buildAll() {
  const others = readdirSync(join(root, "packages")).filter((name) => name !== "cli");
  for (const folder of [...others, "cli"].map((name) => join(root, "packages", name))) {
    const script = existsSync(join(folder, "package.json")) && manifestOf(folder).scripts?.build;
    if (script) run(script, folder);
  }
  run("node build-types.mjs", join(root, "packages", "cli"));
}

// pnpm runs `prepare` on every install in a checkout, but `prepack` for a tarball or a Git dependency.
// npm runs `prepare` for both of those, and `prepack` only for a tarball.
const isPnpm = process.env.npm_config_user_agent?.startsWith("pnpm/");
if (process.argv[2] === (isPnpm ? "prepack" : "prepare")) {
  if (!existsSync(join(root, "packages", "cli", "node_modules"))) installWorkspace();
  buildAll();
}
