import { renderCheck } from "@asmgrade/reports/terminal";
import type { Command } from "commander";
import { examples } from "../arguments.ts";
import { asJson, type Checked, type Checker, exitCodeOf, prepareChecker } from "../checking/checker.ts";
import { pathsOf, type ReportFiles, refuseToOverwriteWork, writeReportFiles } from "../checking/report-files.ts";
import { isInActions, printJson, styleOf, tell } from "../console.ts";

const REPORT_IN_ACTIONS = "asmgrade-report.html";

interface Flags extends ReportFiles {
  json?: boolean;
  watch?: boolean;
}

type Show = (checked: Checked, flags: Flags) => void;

const showInTerminal: Show = (checked, { json, watch }) => {
  for (const message of checked.ourFailures) tell(message);
  if (json && watch) process.stdout.write(`${JSON.stringify(asJson(checked))}\n`);
  else if (json) printJson(asJson(checked));
  else process.stdout.write(renderCheck(checked.result, checked.assignment.definition, styleOf(process.stdout)));
};

async function checkOnce(checker: Checker, flags: Flags, show: Show): Promise<void> {
  const checked = await checker.check();
  show(checked, flags);
  await writeReportFiles(checked, flags);
  process.exitCode = exitCodeOf(checked);
}

async function checkWith(show: Show, name: string, path: string, flags: Flags): Promise<void> {
  refuseToOverwriteWork(flags);
  const checker = await prepareChecker(name, path, pathsOf(flags));
  if (!flags.watch) return checkOnce(checker, flags, show);
  const { watch } = await import("../checking/watch.ts");
  await watch(checker, path, () => checkOnce(checker, flags, show));
}

async function check(name: string, path: string, flags: Flags): Promise<void> {
  if (!isInActions()) return checkWith(showInTerminal, name, path, flags);
  const { showInActions } = await import("../checking/actions.ts");
  await checkWith(showInActions, name, path, { report: REPORT_IN_ACTIONS, ...flags });
}

export function register(program: Command): void {
  program
    .command("check")
    .description("run the public tests on one submission")
    .argument("<assignment>", "its name or folder")
    .argument("[path]", "a file or folder", ".")
    .option("--watch", "check again on every save")
    .option("--report <file>", `also write the HTML report (in GitHub Actions, default: ${REPORT_IN_ACTIONS})`)
    .option("--junit <file>", "also write JUnit XML")
    .option("--json", "print the result as JSON; with --watch, one line for each check")
    .addHelpText(
      "after",
      examples(
        "asmgrade check assignment3 largest.asm",
        "asmgrade check assignment6 --watch",
        "asmgrade check assignment3 --report report.html",
      ),
    )
    .action(check);
}
