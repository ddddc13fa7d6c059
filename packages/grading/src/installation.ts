// Where the built files lie, in a checkout and in an installed package alike.
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { version } from "../../../package.json";
import { sha256 } from "./hashes.ts";

/** Every bundle that holds this code lies in `packages/cli/dist`. */
export const PACKAGE_ROOT = resolve(__dirname, "../../..");

/** The command's launcher and its bundle, from `PACKAGE_ROOT`. */
export const COMMAND_FILES = ["packages/cli/dist/asmgrade.cjs", "packages/cli/dist/command.cjs"] as const;

/** The script that a grading process runs, and its arguments. */
export const GRADING_PROCESS: [script: string, ...args: string[]] = [
  join(PACKAGE_ROOT, COMMAND_FILES[0]),
  "--grading-process",
];

/** Names the very code that grades, as a version number alone does not. */
export function buildName(): string {
  const code = Buffer.concat(COMMAND_FILES.map((file) => readFileSync(join(PACKAGE_ROOT, file))));
  return `${version}-${sha256(code).slice(0, 12)}`;
}
