import { existsSync, readFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import { UsageError } from "@asmgrade/base";
import type { Assignment } from "@asmgrade/course/assignment";
import { assignmentFiles } from "@asmgrade/grading/assignment-files";
import { commonFolder, pathFrom } from "@asmgrade/grading/files";
import { COMMAND_FILES } from "@asmgrade/grading/installation";
import { unzipSync, type Zippable, zipSync } from "fflate";
import { builtFiles, type Files, filesAt, isScript, under, writeFiles, writingTo } from "../files.ts";
import { filled, runsNativePrograms } from "../templates.ts";
import driver from "./grade.mjs?raw";
import entryScript from "./run_autograder.sh?raw";
import setup from "./setup.sh.hbs";

interface GradescopeExport {
  out: string;
  seed: number;
  /** The autograder's time limit, as set on Gradescope. */
  platformMinutes: number;
}

const SETTINGS_VERSION = 1;
/** Every export holds this file. */
const LAUNCHER = `asmgrade/${COMMAND_FILES[0]}`;
const UNIX = 3;

/** Leaves a minute for Gradescope's own work, or a quarter of a shorter limit. */
function deadlineSeconds(platformMinutes: number): number {
  return Math.max(60 * platformMinutes - 60, 45 * platformMinutes);
}

function zipped(files: Files): Uint8Array {
  const entries: Zippable = {};
  for (const [path, content] of files) {
    const mode = isScript(content) ? 0o100755 : 0o100644;
    entries[path] = [Buffer.from(content), { os: UNIX, attrs: mode * 0x10000 }];
  }
  return zipSync(entries);
}

function isEarlierExport(path: string): boolean {
  try {
    return LAUNCHER in unzipSync(readFileSync(path), { filter: ({ name }) => name === LAUNCHER });
  } catch {
    return false;
  }
}

/** Writes the autograder zip. It holds the whole assignment, hidden tests and solution too. */
export function exportForGradescope(assignment: Assignment, request: GradescopeExport): void {
  const { out, seed, platformMinutes } = request;
  if (existsSync(out) && !isEarlierExport(out)) {
    throw new UsageError(`${out} exists, and is not a zip that this export wrote; name another file`);
  }
  const { paths, links } = assignmentFiles(assignment, [out]);
  // Files that it names outside its own folder keep their places around it.
  const top = commonFolder(dirname(assignment.folder), paths);
  const deployed = (path: string) => `source/course/${pathFrom(top, path)}`;
  const settings = {
    version: SETTINGS_VERSION,
    assignment: deployed(assignment.folder),
    links: [...links].map((link) => link.map(deployed)),
    seed,
    deadlineSeconds: deadlineSeconds(platformMinutes),
  };
  const zip = zipped(
    new Map([
      ["setup.sh", filled(setup, { isNative: runsNativePrograms(assignment) })],
      ["run_autograder", entryScript],
      ["grade.mjs", driver],
      ["settings.json", `${JSON.stringify(settings, null, 2)}\n`],
      ...under("asmgrade", builtFiles(...COMMAND_FILES)),
      ...under("course", filesAt(top, paths)),
    ]),
  );
  writingTo(out, () => writeFiles(dirname(out), new Map([[basename(out), zip]])));
}
