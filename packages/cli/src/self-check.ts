// The entry point of the copy in students' repositories. It imports nothing that could make a hidden test.
import { runCommandLine, start, TOOLS } from "./commands.ts";

start(() => runCommandLine({ check: () => import("./commands/check.ts"), ...TOOLS }));
