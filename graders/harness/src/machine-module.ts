import { stat } from "node:fs/promises";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { quoted, UsageError } from "@asmgrade/base";
import type { MachineDefinition } from "@asmgrade/machines";
import { machineFromModule } from "@asmgrade/machines/toolkit";
import { loadWatched, watched, watchedUntilSettled } from "./modules.ts";

type Tool = (description: unknown) => unknown;

/** Whatever is not in the right shape is passed on as it is, for the toolkit to refuse. */
function withWatchedRuns(file: string, description: unknown): unknown {
  const { instructions } = Object(description);
  if (!Array.isArray(instructions)) return description;
  const watchRun = (row: unknown) => {
    const { name, run } = Object(row);
    if (typeof run !== "function" || Symbol.toStringTag in run) return row;
    const what = `\`run\` of the instruction ${quoted(String(name))}`;
    return { ...Object(row), run: watched(file, what, run, { mayWait: true }) };
  };
  return { ...Object(description), instructions: instructions.map(watchRun) };
}

async function loadDescription(file: string, url: string): Promise<{ default?: unknown }> {
  const { default: describe } = await loadWatched(file, url);
  if (typeof describe !== "function") return { default: describe };
  const watching =
    (tool: Tool): Tool =>
    (description) =>
      tool(withWatchedRuns(file, description));
  return {
    default(toolkit: Record<string, Tool>) {
      const tools = Object.fromEntries(Object.entries(toolkit).map(([name, tool]) => [name, watching(tool)]));
      return watchedUntilSettled(file, "the default export", () => describe(tools));
    },
  };
}

export async function openModule(file: string, folder: string): Promise<MachineDefinition> {
  const path = resolve(folder, file);
  const stats = await stat(path).catch(() => undefined);
  if (!stats?.isFile()) {
    throw new UsageError(`${file}: there is no machine module at ${path}; give the file's path from ${folder}`);
  }
  // Node keeps a module for good by its URL, and a process that watches or serves must see edits.
  const url = `${pathToFileURL(path).href}?changed=${Math.round(stats.mtimeMs)}`;
  return machineFromModule(file, () => loadDescription(file, url));
}
