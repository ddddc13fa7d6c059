import type { Generators } from "@asmgrade/grading/generators";
import { HINT_LEVELS, type HintLevel } from "@asmgrade/harness/result";
import { renderCheck } from "@asmgrade/reports/terminal";
import { Option } from "commander";
import type { Command } from "../arguments.ts";
import { asJson, type Checked, type Checker, exitCodeOf, prepareChecker } from "../checking/checker.ts";
import { pathsOf, type ReportFiles, refuseToOverwriteWork, writeReportFiles } from "../checking/report-files.ts";
import { ExitCode, isInActions, printJson, styleOf, tell } from "../console.ts";

const REPORT_IN_ACTIONS = "asmgrade-report.html";
const CUT_SHORT =
  "The marks stand, but the assignment's machine module stopped the search for your mistake. Tell your instructor.";

interface Flags extends ReportFiles {
  json?: boolean;
  watch?: boolean;
  hints?: HintLevel;
}

function showInTerminal(checked: Checked, { json, watch }: Flags): void {
  if (json && watch) process.stdout.write(`${JSON.stringify(asJson(checked))}\n`);
  else if (json) printJson(asJson(checked));
  else process.stdout.write(renderCheck(checked.result, checked.assignment.definition, styleOf(process.stdout)));
}

/** A diagnosis gives an instructor's `run` new values, on which it may end the process, or hang until the watchdog does. */
async function checkKeepingMarks(
  checker: Checker,
  files: ReportFiles,
  conclude: (checked: Checked) => void,
): Promise<Checked> {
  const marked = await checker.mark?.();
  if (!marked) return checker.check();
  if (exitCodeOf(marked) !== ExitCode.input) return marked;
  marked.result.notices.push({ code: "undiagnosed", message: CUT_SHORT });
  // Nothing can be awaited as a process exits.
  await writeReportFiles(marked, files);
  const onExit = () => conclude(marked);
  process.once("exit", onExit);
  return checker.check().finally(() => process.off("exit", onExit));
}

async function check(name: string, path: string, given: Flags, generators?: Generators): Promise<void> {
  const flags = isInActions() ? { report: REPORT_IN_ACTIONS, ...given } : given;
  const show = isInActions() ? (await import("../checking/actions.ts")).showInActions : showInTerminal;
  refuseToOverwriteWork(flags);
  const checker = await prepareChecker(name, path, { ownFiles: pathsOf(flags), hints: flags.hints, generators });
  const conclude = (checked: Checked) => {
    for (const message of checked.ourFailures) tell(message);
    show(checked, flags);
    process.exitCode = exitCodeOf(checked);
  };
  const checkOnce = async () => {
    const checked = await checkKeepingMarks(checker, flags, conclude);
    conclude(checked);
    await writeReportFiles(checked, flags);
  };
  if (!flags.watch) return checkOnce();
  const { watch } = await import("../checking/watch.ts");
  await watch(checker, path, checkOnce);
}

/** The students' copy has no `generators`. It refuses an assignment that asks for generated tests, and has no --hints. */
export function register(program: Command, generators?: Generators): void {
  const command = program
    .command("check")
    .description("run the public tests on one submission")
    .argument("<assignment>", "its name or folder")
    .argument("[path]", "a file or folder", ".")
    .option("--watch", "check again on every save")
    .option("--report <file>", `also write the HTML report (in GitHub Actions, default: ${REPORT_IN_ACTIONS})`)
    .option("--junit <file>", "also write JUnit XML")
    .option("--json", "print the result as JSON; with --watch, one line for each check")
    .examples(
      "asmgrade check assignment3 largest.asm",
      "asmgrade check assignment6 --watch",
      "asmgrade check assignment3 --report report.html",
    )
    .action((name: string, path: string, flags: Flags) => check(name, path, flags, generators));
  if (!generators) return;
  const hints = new Option("--hints <level>", "for staff: say this much about a mistake (default: the assignment's)");
  command.addOption(hints.choices(HINT_LEVELS));
}
