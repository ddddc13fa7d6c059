import { spawnSync } from "node:child_process";
import { accessSync, constants, existsSync, realpathSync, statSync } from "node:fs";
import { delimiter, dirname, isAbsolute, join } from "node:path";

export const SYSTEM_PATH = ["/usr/local/bin", "/usr/bin", "/bin"];

export function isWithin(path: string, folder: string): boolean {
  return path === folder || path.startsWith(folder.endsWith("/") ? folder : `${folder}/`);
}

/** The real locations of those paths that exist. */
export function realPaths(paths: readonly string[]): string[] {
  return [...new Set(paths.filter((path) => existsSync(path)).map((path) => realpathSync(path)))];
}

export function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Every program of this name on the PATH, in order. */
export function onPath(name: string, folders = (process.env.PATH ?? "").split(delimiter)): string[] {
  return [...new Set(folders)]
    .filter((folder) => isAbsolute(folder))
    .map((folder) => join(folder, name))
    .filter(isExecutable);
}

/** Whether an account that owns nothing can reach and run `path`. */
export function isOpenToAll(path: string): boolean {
  return path === "/" || ((statSync(path).mode & constants.S_IXOTH) !== 0 && isOpenToAll(dirname(path)));
}

/** What a host program prints on both streams, or nothing if it fails. */
export function outputOf(program: string, args: string[]): string | undefined {
  const { status, stdout, stderr } = spawnSync(program, args, { cwd: "/", encoding: "utf8", timeout: 60_000 });
  return status === 0 ? stdout + stderr : undefined;
}
