import { counted } from "@asmgrade/base";
import type { RunTrace, SourceView, TestDetail } from "@asmgrade/harness/result";
import { sourceNamed } from "../../common/feedback.ts";
import { filled, type Markup } from "../../common/template.ts";
import runTemplate from "./run.hbs";

/** The steps that paper, or a browser without scripts, shows. */
const PRINTED_STEPS = 8;
/** Once its runs come to this many characters of JSON, a page takes no more. */
const RUN_BUDGET = 80_000;

function printedSteps({ steps, cells, culprit, skippedSteps }: RunTrace) {
  const end = culprit === undefined ? steps.length : culprit + 1;
  const start = Math.max(0, end - PRINTED_STEPS);
  return steps.slice(start, end).map(({ line, instruction, writes }, index) => ({
    line,
    instruction,
    number: skippedSteps + start + index + 1,
    isCulprit: start + index === culprit,
    effect: writes.map(([cell, value]) => `${cells[cell]?.name} = ${value}`).join(", "),
  }));
}

/** Renders the runs of one page, and collects their traces for its script. */
export class Runs {
  /** Each a `RunTrace` in JSON. */
  readonly traces: string[] = [];
  private spent = 0;

  constructor(private readonly sources: readonly SourceView[]) {}

  render({ trace, file }: TestDetail): Markup | undefined {
    if (!trace?.steps.length || this.spent >= RUN_BUDGET) return undefined;
    const json = JSON.stringify(trace);
    this.spent += json.length;
    const source = sourceNamed(this.sources, file);
    this.traces.push(json);
    return filled(runTemplate, {
      index: this.traces.length - 1,
      listing: source && `listing-${this.sources.indexOf(source)}`,
      length: trace.steps.length,
      hasCulprit: trace.culprit !== undefined,
      printedSteps: printedSteps(trace),
      totalSteps: counted(trace.totalSteps, "step"),
      window: trace.steps.length < trace.totalSteps && {
        first: trace.skippedSteps + 1,
        last: trace.skippedSteps + trace.steps.length,
      },
      ending: trace.ending,
    });
  }
}
