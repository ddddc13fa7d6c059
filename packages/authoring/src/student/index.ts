import { join } from "node:path";
import type { Assignment } from "@asmgrade/course/assignment";
import { builtFiles, type Files, filesIn, under } from "../files.ts";
import { filled, runsNativePrograms } from "../templates.ts";
import github from "./github.yml.hbs";
import gitlab from "./gitlab.yml.hbs";
import launcher from "./launcher.cjs.hbs";
import { publicAssignment } from "./public-assignment.ts";
import { statementFiles } from "./statement.ts";
import { writeExport } from "./write.ts";

/** Graders pass over a folder whose name starts with a dot, so nothing in it is taken for the student's work. */
const TOOL_FOLDER = ".selfcheck";
export const SELF_CHECK = `node ${TOOL_FOLDER}`;

const TOOLS = ["run", "debug", "asm", "disasm", "convert", "link"];
const REPORTS = "asmgrade-report.html\nasmgrade-junit.xml\nreport.html\n";

function toolFiles({ name, definition }: Assignment): Files {
  // For a translation by hand, these would print the answers.
  const otherCommands = JSON.stringify(definition.grader === "translation" ? [] : TOOLS);
  return new Map([
    ...builtFiles("packages/cli/dist/self-check.cjs"),
    ["package.json", `${JSON.stringify({ private: true, main: "launcher.cjs" })}\n`],
    ["launcher.cjs", filled(launcher, { toolFolder: TOOL_FOLDER, quotedName: JSON.stringify(name), otherCommands })],
    // Whatever the student's own Git settings, all of this is committed, and byte for byte.
    [".gitignore", "!*\n"],
    [".gitattributes", "* -text linguist-generated\n"],
  ]);
}

/** Writes a repository for students into `out`. */
export async function exportForStudents(
  assignment: Assignment,
  { out, seed }: { out: string; seed: number },
): Promise<void> {
  const view = { command: SELF_CHECK, isNative: runsNativePrograms(assignment) };
  const statement = statementFiles(assignment, view);
  const { files, handouts } = await publicAssignment(assignment, seed);
  const starter = filesIn(join(assignment.folder, "starter"));
  const ignored = Buffer.from(starter.get(".gitignore") ?? "").toString();
  const repository: Files = new Map([
    ...handouts,
    ...starter,
    ...statement,
    [".gitignore", REPORTS + ignored],
    [".github/workflows/check.yml", filled(github, view)],
    [".gitlab-ci.yml", filled(gitlab, view)],
    ...under(TOOL_FOLDER, toolFiles(assignment)),
    // A grader knows an untouched starter from the student's work by this copy.
    ...under(`${TOOL_FOLDER}/assignments/${assignment.name}`, new Map([...files, ...under("starter", starter)])),
  ]);
  writeExport(out, repository, `${TOOL_FOLDER}/written.json`);
}
