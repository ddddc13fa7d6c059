import { UsageError } from "@asmgrade/base";
import { type GraderName, SCHEMAS } from "@asmgrade/course/assignment";
import { Option } from "commander";
import { quote } from "shlex";
import type { Command } from "../arguments.ts";
import { ownCommand, tell } from "../console.ts";

async function createAssignment(folder: string, flags: { grader: GraderName; machine: string }): Promise<void> {
  if (folder === "") throw new UsageError("the folder's name is empty; say where the assignment goes");
  const { scaffold } = await import("@asmgrade/authoring/scaffold");
  const paths = await scaffold(folder, flags);
  tell(`Wrote, in ${folder}:\n${paths.map((path) => `  ${path}`).join("\n")}`);
  tell(`Edit assignment.yaml and README.md, then run: ${ownCommand()} verify ${quote(folder)}`);
}

export function register(program: Command): void {
  const grader = new Option("-g, --grader <name>", "what students hand in").choices(Object.keys(SCHEMAS));
  program
    .command("new")
    .description("start an assignment from a small one that works")
    .argument("<folder>", "where it goes; the last part becomes its name")
    .addOption(grader.default("program"))
    .requiredOption("-m, --machine <name>", "required: a machine's name, or the path of a module that defines one")
    .examples("asmgrade new lab1 --machine mips", "asmgrade new ~/course/project --grader assembler --machine sic")
    .action(createAssignment);
}
