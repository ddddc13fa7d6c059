import { highlight, loadAddress, type Placement, placementsByLine } from "@asmgrade/assembler";
import type { Complaint, Diagnostic } from "@asmgrade/base";
import { wordsToHex } from "@asmgrade/formats";
import type { SourceLineView, SourceView } from "@asmgrade/harness/result";
import { showAddress } from "@asmgrade/machines";
import { run, type Stop, UnwrittenReads } from "@asmgrade/simulator";
import { haltLine } from "../core/ending.ts";
import type { CaseRunner } from "../core/outcome.ts";
import type { Program } from "../core/program.ts";
import { startCase } from "../core/start.ts";
import type { Case } from "../core/suite.ts";

const LINES_SHOWN = 2000;
const LINE_LENGTH_SHOWN = 400;
const WORDS_SHOWN = 4;
const DIAGNOSTICS_SHOWN = 500;
/** Watching is slow. Past this many steps in all, a program gets no coverage marks. */
const STEPS_WATCHED = 200_000;

interface Coverage {
  /** Undefined when not every public case could be watched. */
  unreached: Set<number> | undefined;
  warnings: Diagnostic[];
}

function warningOn(placement: Placement | undefined, ...[code, message, help]: Complaint): Diagnostic[] {
  if (!placement) return [];
  const { line, column, length } = placement.span;
  return [{ severity: "warning", line, column, length, code, message, help }];
}

/** One for each line on which a case halted in a way that is probably a mistake. */
function stopWarnings(runner: CaseRunner, cases: readonly Case[]): Diagnostic[] {
  const stops = new Map<number, Stop>();
  for (const testCase of cases) {
    const ending = runner.known(testCase)?.ending;
    const line = ending?.stop.suspicious ? haltLine(runner.program, runner.rules, testCase, ending) : undefined;
    if (ending && line !== undefined) stops.set(line, ending.stop);
  }
  return [...stops].flatMap(([line, { cause, help }]) => {
    const placement = runner.program.assembly.placements.find(({ span }) => span.line === line);
    return warningOn(placement, "suspicious-stop", `the run ends here: ${cause}`, help);
  });
}

/** Watches the public cases for instructions that never run, and for uses of what was never written. */
function coverageOf(runner: CaseRunner, cases: readonly Case[], warnUnwritten: boolean): Coverage {
  const { program, rules } = runner;
  const unreached = new Set(program.assembly.placements.filter(({ kind }) => kind === "instruction").map(loadAddress));
  const reads = new Map<number, string>();
  let isComplete = cases.length > 0;
  let stepsLeft = STEPS_WATCHED;
  for (const testCase of cases) {
    if (unreached.size === 0 && !warnUnwritten) break;
    const outcome = runner.known(testCase);
    if (!outcome?.ending || outcome.steps > stepsLeft) {
      isComplete = false;
      continue;
    }
    stepsLeft -= outcome.steps;
    const { cpu, givenRegisters } = startCase(program, rules, testCase);
    const unwritten = warnUnwritten ? [new UnwrittenReads(cpu, givenRegisters)] : [];
    cpu.watchers = [{ beforeStep: ({ pc }) => unreached.delete(pc) }, ...unwritten];
    run(cpu, { maxSteps: outcome.steps });
    // The instruction at which a run stops was reached, though it may not have run.
    if (!cpu.halted) unreached.delete(cpu.pc);
    for (const { at, what } of unwritten.flatMap((watcher) => watcher.reads)) reads.set(at, reads.get(at) ?? what);
  }
  const warnings = [...reads].flatMap(([at, what]) => {
    const message = `this uses ${what}, which nothing has written`;
    return warningOn(program.assembly.placementAt(at), "unwritten-read", message, "give it a value first");
  });
  return { unreached: isComplete ? unreached : undefined, warnings };
}

function lineView(
  { machine, loadError }: Program,
  text: string,
  placements: readonly Placement[],
  unreached?: ReadonlySet<number>,
): SourceLineView {
  const shortened = text.length > LINE_LENGTH_SHOWN ? `${text.slice(0, LINE_LENGTH_SHOWN)}…` : text;
  const tokens = highlight(shortened, machine.dialect);
  const [first] = placements;
  // With an error in the source, addresses and words are guesses.
  if (!first || loadError) return { tokens };
  const { unitBits, unitsPerWord } = machine.geometry;
  const words = placements.slice(0, WORDS_SHOWN).flatMap(({ kind, units }) => {
    const shown = kind === "instruction" ? units : units.slice(0, Math.max(unitsPerWord, 32 / unitBits));
    return units.length === 0 ? [] : `${wordsToHex(shown, machine.geometry)}${shown.length < units.length ? "…" : ""}`;
  });
  return {
    tokens,
    address: showAddress(machine, loadAddress(first)),
    words,
    ...(unreached?.has(loadAddress(first)) && { unreached: true }),
  };
}

/** The program as a listing, marked by what the public cases did. */
export function sourceView(runner: CaseRunner, publicCases: readonly Case[], warnUnwritten: boolean): SourceView {
  const { program } = runner;
  const { assembly, file } = program;
  const { unreached, warnings } = coverageOf(runner, publicCases, warnUnwritten);
  const byLine = placementsByLine(assembly);
  const errorsFirst = [...assembly.diagnostics, ...warnings, ...stopWarnings(runner, publicCases)].sort(
    (a, b) => Number(b.severity === "error") - Number(a.severity === "error"),
  );
  return {
    file,
    lines: assembly.lines
      .slice(0, LINES_SHOWN)
      .map((text, index) => lineView(program, text, byLine.get(index + 1) ?? [], unreached)),
    ...(assembly.lines.length > LINES_SHOWN && { omittedLines: assembly.lines.length - LINES_SHOWN }),
    diagnostics: errorsFirst.slice(0, DIAGNOSTICS_SHOWN).sort((a, b) => a.line - b.line),
  };
}
