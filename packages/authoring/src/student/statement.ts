import { join, resolve } from "node:path";
import { UsageError } from "@asmgrade/base";
import { ASSIGNMENT_FILE, type Assignment, readTextIn } from "@asmgrade/course/assignment";
import { isFile, pathFrom } from "@asmgrade/grading/files";
import { type Files, filesAt } from "../files.ts";
import { filled } from "../templates.ts";
import selfCheck from "./self-check.md.hbs";

const STATEMENT = "README.md";
const LINK = /(?:\]\(<?|src=")([^)>"#\n]+)/g;
const NEVER_HANDED_OUT = ["..", "private", "samples", "starter", ASSIGNMENT_FILE];

/** In the repository, the starter is at the top and the command is the copy that travels with it. */
function forRepository(statement: string, command: string): string {
  return statement
    .replace(/(^[ \t]*(?:\$ )?|`)(?:npx |pnpm )?asmgrade (?=[a-z]+ )/gm, `$1${command} `)
    .replace(/([`(])(?:\.\/)?starter\/(?=[\w.])/g, "$1")
    .replaceAll("`starter/`", "this repository");
}

function linkedFiles(statement: string, { folder, definition }: Assignment): Files {
  const secrets = [definition.solution, definition.grader === "program" ? definition.module : undefined];
  const closed = [
    ...NEVER_HANDED_OUT,
    ...secrets.flatMap((path) => (path ? pathFrom(folder, resolve(folder, path)) : [])),
  ];
  const isOpen = (path: string) => !closed.some((name) => `${pathFrom(folder, path)}/`.startsWith(`${name}/`));
  const linked = [...statement.matchAll(LINK)].map(([, link = ""]) =>
    resolve(folder, link.trim().replaceAll("%20", " ")),
  );
  const handedOut = linked.filter((path) => isOpen(path) && isFile(path));
  return filesAt(folder, handedOut);
}

/** The statement, with how to check one's work, and the files that it links to. */
export function statementFiles(assignment: Assignment, view: { command: string }): Files {
  const { folder } = assignment;
  if (!isFile(join(folder, STATEMENT))) {
    throw new UsageError(`${folder} has no ${STATEMENT}; write the statement for students there`);
  }
  const read = (path: string) => readTextIn(assignment, [], path).replace(/\r\n?/g, "\n");
  const statement = read(STATEMENT);
  const starterNotes = `starter/${STATEMENT}`;
  const parts = [
    forRepository(statement, view.command),
    ...(isFile(join(folder, starterNotes)) ? [read(starterNotes)] : []),
    filled(selfCheck, view),
  ];
  return new Map([
    ...linkedFiles(statement, assignment),
    [STATEMENT, `${parts.map((part) => part.trimEnd()).join("\n\n")}\n`],
  ]);
}
