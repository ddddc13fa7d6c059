// The release that rows are measured beside. It is built once, from the history in Git.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, rmSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { COMMAND, demand, ROOT, timed } from "./measure.mjs";

export const RELEASE = "daa111f";
const REMEDY = `set ASMGRADE_RELEASE to the folder of a built checkout of ${RELEASE}`;
// Outside the checkout, whose workspace and ignore rules would otherwise be taken for the release's.
const KEPT = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), `asmgrade-${RELEASE}`);

function buildRelease() {
  const isInHistory = spawnSync("git", ["cat-file", "-e", `${RELEASE}^{commit}`], { cwd: ROOT }).status === 0;
  demand(
    isInHistory,
    `commit ${RELEASE} is not in this checkout's history; run \`git fetch --unshallow\`, or ${REMEDY}`,
  );
  console.error(`bench: building ${RELEASE}, once, in ${KEPT}`);
  rmSync(KEPT, { recursive: true, force: true });
  mkdirSync(KEPT, { recursive: true });
  timed(["git", "archive", "--output", join(KEPT, "source.tar"), RELEASE], { cwd: ROOT });
  timed(["sh", "-ec", "tar -xf source.tar; rm source.tar; pnpm install --frozen-lockfile; pnpm build"], { cwd: KEPT });
}

/** The folder of the release, with its sources, its dependencies and its build. */
export function releaseFolder() {
  const chosen = process.env.ASMGRADE_RELEASE;
  const folder = chosen ? resolve(process.env.INIT_CWD ?? ".", chosen) : KEPT;
  // The build writes the library's types last.
  if (existsSync(join(folder, "packages/cli/dist/types"))) return folder;
  demand(!chosen, `${folder} holds no build of asmgrade; ${REMEDY}, or unset it`);
  buildRelease();
  return folder;
}

/** Like `asmgrade`, for the release's command. */
export const released = (...args) => [process.execPath, join(releaseFolder(), COMMAND), ...args];
