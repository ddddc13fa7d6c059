// Where the built files lie, in a checkout and in an installed package alike.
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { version } from "../../../package.json";
import { sha256 } from "./output/files.ts";

/** Every bundle that holds this code lies in `packages/cli/dist`. */
export const PACKAGE_ROOT = resolve(__dirname, "../../..");

/** The script that a grading process runs, and its arguments. */
export const GRADING_PROCESS: [script: string, ...args: string[]] = [
  join(PACKAGE_ROOT, "packages/cli/dist/asmgrade.cjs"),
  "--grading-process",
];

/** Names the very code that grades, as a version number alone does not. */
export function buildName(): string {
  return `${version}-${sha256(readFileSync(GRADING_PROCESS[0])).slice(0, 12)}`;
}
