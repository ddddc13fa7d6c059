// The entry point of the whole command, which launcher.cjs calls.
import { GENERATORS } from "@asmgrade/grading/generators";
import { importModulesWith } from "@asmgrade/harness/modules";
import { type Commands, runCommandLine, start, TOOLS } from "./commands.ts";

const COMMANDS: Commands = {
  grade: () => import("./commands/grade.ts"),
  check: () => import("./commands/check.ts"),
  ...TOOLS,
  new: () => import("./commands/new.ts"),
  verify: () => import("./commands/verify.ts"),
  export: () => import("./commands/export.ts"),
  playground: () => import("./commands/playground.ts"),
  worker: () => import("./commands/worker.ts"),
  doctor: () => import("./commands/doctor.ts"),
};

/** `importModule` loads instructors' modules, as code that runs from saved bytecode cannot use `import()` for that. */
export function main(importModule: Parameters<typeof importModulesWith>[0]): void {
  importModulesWith(importModule);
  const isGradingProcess = process.argv[2] === "--grading-process" && process.send;
  start(async () =>
    isGradingProcess ? (await import("./grading-process.ts")).gradeForParent() : runCommandLine(COMMANDS, GENERATORS),
  );
}
