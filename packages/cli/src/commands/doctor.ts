import { paint, printable } from "@asmgrade/reports/terminal";
import { type HostCheck, type Isolation, inspectHost } from "@asmgrade/sandbox";
import type { Command } from "../arguments.ts";
import { printJson, styleOf } from "../console.ts";

const HEADINGS: Record<HostCheck["group"], string> = {
  isolation: "Isolation for students' assemblers and simulators",
  language: "Languages that they may be written in",
};

const CONCLUSIONS: Record<Isolation, string> = {
  bubblewrap: "`grade` will isolate native programs with bubblewrap.",
  user: "`grade` will run native programs as an unprivileged user, which is weaker than bubblewrap.",
  none: "`grade` will refuse to run native programs here unless given --no-sandbox.",
};

const CONCLUSION_OF_FAULT = "`grade` and `check` cannot run native programs until that is mended.";

function rows({ name, available, detail, advice }: HostCheck): string[] {
  const ink = paint(styleOf(process.stdout));
  const row = `  ${available ? ink.green("✓") : ink.red("✗")} ${name.padEnd(11)} ${printable(detail)}`;
  return advice ? [row, `${" ".repeat(16)}${advice}`] : [row];
}

async function doctor(flags: { json?: boolean }): Promise<void> {
  const host = await inspectHost();
  if (flags.json) return printJson({ node: process.version, ...host });
  const sections = Object.entries(HEADINGS).map(([group, heading]) => [
    heading,
    ...host.checks.filter((check) => check.group === group).flatMap(rows),
  ]);
  const opening = `Node ${process.version} is all that assembly programs and hand translations need.`;
  const conclusion = host.fault ? CONCLUSION_OF_FAULT : CONCLUSIONS[host.isolation];
  const paragraphs = [[opening], ...sections.filter((lines) => lines.length > 1), [conclusion]];
  process.stdout.write(`${paragraphs.map((lines) => lines.join("\n")).join("\n\n")}\n`);
}

export function register(program: Command): void {
  program
    .command("doctor")
    .description("say what this host can grade, and how to get the rest")
    .option("--json", "print the checks as JSON")
    .examples("asmgrade doctor")
    .action(doctor);
}
