import { blackboard } from "./blackboard.ts";
import { brightspace } from "./brightspace.ts";
import { canvas } from "./canvas.ts";
import { gradescope } from "./gradescope.ts";
import type { Layout } from "./layout.ts";
import { moodle } from "./moodle.ts";
import { repositories } from "./repositories.ts";

/** The most distinctive first. */
export const LAYOUTS: readonly Layout[] = [gradescope, moodle, blackboard, brightspace, canvas, repositories];
