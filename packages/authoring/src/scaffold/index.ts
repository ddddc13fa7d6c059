import { existsSync, readFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { UsageError } from "@asmgrade/base";
import { ASSIGNMENT_FILE, type GraderName, publishedSchema } from "@asmgrade/course/assignment";
import { PACKAGE_ROOT } from "@asmgrade/grading/installation";
import { openMachine } from "@asmgrade/harness/machine";
import { isBuiltIn, type Machine } from "@asmgrade/machines";
import { type Files, moduleAt, under, writeFiles, writingTo } from "../files.ts";
import { filled } from "../templates.ts";
import { DRAFTS } from "./drafts.ts";
import { exampleFor } from "./example.ts";
import heading from "./templates/heading.yaml.hbs";
import standInMain from "./templates/stand-in.mjs.hbs";

interface ScaffoldRequest {
  grader: GraderName;
  /** A built-in machine's name, or the path of a module. */
  machine: string;
}

/** A copy, as a path to the installed one would break when the folder is moved or shared. */
const SCHEMA_FILE = "assignment.schema.json";

/** How the new assignment names its machine. A module is copied in. */
function machineCopy(machine: Machine, chosen: string): { name: string; files: Files } {
  if (isBuiltIn(chosen)) return { name: machine.name, files: new Map() };
  const { main, files } = moduleAt(resolve(chosen));
  return { name: `./machine/${main}`, files: under("machine", files) };
}

async function scaffoldFiles(name: string, { grader, machine: chosen }: ScaffoldRequest): Promise<Files> {
  const machine = await openMachine({ machine: chosen }, process.cwd());
  const copy = machineCopy(machine, chosen);
  const standIn = (format: string): Files => {
    const module = copy.files.size > 0 && copy.name;
    const view = { grader, format, module, machine: copy.name, isAssembler: grader === "assembler" };
    return new Map([
      ...copy.files,
      ["main.mjs", filled(standInMain, view)],
      ["reference.cjs", readFileSync(join(PACKAGE_ROOT, "packages/authoring/dist/reference.cjs"))],
    ]);
  };
  const { title, settings, statement, files } = await DRAFTS[grader]({
    machine,
    example: exampleFor(machine),
    standIn,
  });
  const checking = `## Check your work\n\n    asmgrade check ${/\s/.test(name) ? `"${name}"` : name} PATH\n`;
  return new Map([
    [ASSIGNMENT_FILE, filled(heading, { schemaFile: SCHEMA_FILE, title, grader, machine: copy.name }) + settings],
    ["README.md", `# ${title}\n\n${statement}\n${checking}`],
    [SCHEMA_FILE, `${JSON.stringify(publishedSchema())}\n`],
    ...copy.files,
    ...files,
  ]);
}

/** Writes a small assignment that is sound as it stands, and returns its files' paths. It overwrites nothing. */
export async function scaffold(folder: string, request: ScaffoldRequest): Promise<string[]> {
  const files = await scaffoldFiles(basename(resolve(folder)), request);
  const taken = [...files.keys()].find((path) => existsSync(join(folder, path)));
  if (taken) throw new UsageError(`${join(folder, taken)} exists already; name a new or empty folder`);
  writingTo(folder, () => writeFiles(folder, files));
  return [...files.keys()];
}
