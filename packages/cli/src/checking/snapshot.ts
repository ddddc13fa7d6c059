import { existsSync, fstatSync, type Stats, statSync } from "node:fs";
import { extname, join } from "node:path";
import { decodeText } from "@asmgrade/base";
import type { SubmittedFile } from "@asmgrade/course/submissions";
import type { Checker } from "./checker.ts";

/** What builds and editors leave, beyond the clutter that no submission includes. Vim probes with a file `4913`. */
const BY_PRODUCT =
  /\.(o|d|gch|class|pyc|exe|log|tmp|bak)$|(^|\/)(a\.out|4913|#[^/]*#)$|(^|\/)(build|dist|target|[^/]*\.dSYM)\//i;

async function isByProduct(file: SubmittedFile): Promise<boolean> {
  if (BY_PRODUCT.test(file.path)) return true;
  const mayBeCompiled = file.executable === true && extname(file.path) === "";
  return mayBeCompiled && decodeText(await file.read()).text === undefined;
}

/** Whether the shell sends our own output to this file. */
function isOurOutput({ dev, ino }: Stats): boolean {
  return [1, 2].map((descriptor) => fstatSync(descriptor)).some((ours) => ours.ino === ino && ours.dev === dev);
}

function stamp(path: string): string[] {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile() || isOurOutput(stats)) return [];
  return [[path, stats.ino, stats.size, stats.mtimeMs].join(" ")];
}

/** A text that changes whenever the work is saved, renamed, added to or deleted. `path` is what the user typed. */
export async function snapshotOf({ submission, folder }: Checker, path: string): Promise<string> {
  try {
    const alone = stamp(path);
    if (alone.length > 0) return alone.join();
    const { files, refused, wrapper = "" } = await submission.open();
    const stamps = refused.map(({ reason }) => reason);
    for (const file of files) {
      if (await isByProduct(file)) continue;
      const onDisk = join(folder, wrapper, file.document ?? file.path);
      // A file inside an archive has no place on disk.
      stamps.push(...(existsSync(onDisk) ? stamp(onDisk) : [`${file.path} ${file.size}`]));
    }
    return stamps.join("\n");
  } catch (error) {
    // A file may vanish in mid-look. If the trouble lasts, the check itself reports it.
    return String(error);
  }
}
