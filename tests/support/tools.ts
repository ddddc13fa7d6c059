import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

export function findTool(name) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return folders.map((folder) => join(folder, name)).find((path) => existsSync(path));
}

/** Skips the running test, naming the tool that is absent. In CI an absent tool fails the test instead. */
export function needTools(context, ...names) {
  const absent = names.filter((name) => !findTool(name)).join(", ");
  if (!absent) return;
  if (process.env.CI) throw new Error(`${absent} must be installed in CI`);
  console.warn(`skipped "${context.task.name}": needs ${absent}`);
  context.skip(`needs ${absent}`);
}
