import { openAssignment } from "@asmgrade/grading/assignments";
import { type Finding, verify } from "@asmgrade/grading/verify";
import { paint, printable } from "@asmgrade/reports/terminal";
import { type Command, integerFrom } from "../arguments.ts";
import { ExitCode, logSafe, printJson, styleOf } from "../console.ts";

const DEFAULT_SEEDS = 5;

function show({ outcome, message, details }: Finding): string {
  const ink = paint(styleOf(process.stdout));
  const mark = { sound: ink.green("✓"), weak: ink.yellow("!"), unsound: ink.red("✗") }[outcome];
  return `${mark} ${printable([message, ...details].join("\n    "))}\n`;
}

async function verifyAssignment(name: string, flags: { seeds: number; json?: boolean }): Promise<void> {
  const assignment = openAssignment(name);
  const findings: Finding[] = [];
  for await (const finding of verify(assignment, flags.seeds)) {
    findings.push(finding);
    if (!flags.json) process.stdout.write(logSafe(show(finding)));
  }
  const sound = findings.every(({ outcome }) => outcome !== "unsound");
  if (flags.json) printJson({ assignment: assignment.name, sound, findings });
  else process.stdout.write(printable(`${assignment.name} is ${sound ? "sound" : "not sound"}.\n`));
  if (!sound) process.exitCode = ExitCode.input;
}

export function register(program: Command): void {
  program
    .command("verify")
    .description("check, before release, that an assignment is sound")
    .argument("<assignment>", "its name or folder")
    .option("--seeds <n>", "how many seeds to grade the solution under", integerFrom(1), DEFAULT_SEEDS)
    .option("--json", "print the findings as JSON")
    .examples("asmgrade verify assignment3", "asmgrade verify ./lab4 --seeds 20")
    .action(verifyAssignment);
}
