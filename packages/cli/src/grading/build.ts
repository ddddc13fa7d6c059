import { readFileSync } from "node:fs";
import { sha256 } from "@asmgrade/harness/output";
import { version } from "../../../../package.json";

/** Names the very code that is running, as a version number alone does not. */
export function buildName(): string {
  return `${version}-${sha256(readFileSync(__filename)).slice(0, 12)}`;
}
