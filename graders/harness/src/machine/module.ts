import { stat } from "node:fs/promises";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { UsageError } from "@asmgrade/formats";
import type { MachineDefinition } from "@asmgrade/machines";
import { machineFromModule } from "@asmgrade/machines/toolkit";

export async function openModule(file: string, folder: string): Promise<MachineDefinition> {
  const path = resolve(folder, file);
  const stats = await stat(path).catch(() => undefined);
  if (!stats?.isFile()) {
    throw new UsageError(`${file}: there is no machine module at ${path}; give the file's path from ${folder}`);
  }
  // Node keeps a module for good by its URL, and a process that watches or serves must see edits.
  const url = `${pathToFileURL(path).href}?changed=${Math.round(stats.mtimeMs)}`;
  return machineFromModule(file, () => import(/* @vite-ignore */ url));
}
