// Runs in a worker, where the tests of a slow program can take their time and be stopped.
import { configure } from "@asmgrade/machines";
import { Program, type Suite } from "@asmgrade/program-grader/core";
import type { EmbeddedAssignment } from "../embed.ts";
import { definitionOf } from "../model/open-machine.ts";
import { type Checked, check } from "./check.ts";

export interface Request {
  assignment: EmbeddedAssignment;
  suite: Suite;
  file: string;
  source: string;
}

export type Reply = { checked: Checked; failure?: undefined } | { checked?: undefined; failure: string };

async function answer({ assignment, suite, file, source }: Request): Promise<Reply> {
  try {
    const machine = configure(await definitionOf(assignment), assignment.options);
    return { checked: await check(new Program(machine, file, source), suite, assignment.hints) };
  } catch (error) {
    return { failure: String(error) };
  }
}

addEventListener("message", async ({ data }) => postMessage(await answer(data)));
