// Finds the mend of one error. No test is run here, so a mend is never chosen for what it scores.

import { type Assembly, assembleStatements, endOf, type Statement, writtenLine } from "@asmgrade/assembler";
import { type Diagnostic, type DiagnosticCode, groupBy, sumOf, textAt } from "@asmgrade/base";
import type { LineEdit } from "@asmgrade/harness/result";
import type { Machine } from "@asmgrade/machines";
import { changesAt, inventsLabel, nextError, TYPO_CODES } from "./changes.ts";
import { type Change, type Draft, errorsOf, isSameProgram, type Site, siteOf } from "./draft.ts";

const MAX_LINE_LENGTH = 400;
const TYPOS_ON_A_LINE = 2;
/** The work of one search, in the characters of its changes, and the tokens and units of its assemblies. */
const MAX_WORK = 5_000_000;
const WORK_TO_START_ASSEMBLY = 50;
/** Errors that a right line may have when it is assembled by itself. */
const NEED_OTHER_LINES: ReadonlySet<DiagnosticCode> = new Set(["misplaced-statement", "missing-end", "out-of-range"]);

export interface Mend {
  edits: LineEdit[];
  /** What the assembler said of the typo. A label that only the tests miss has no error. */
  error?: Diagnostic;
}

/** Where one or more changes lead. */
interface Outcome extends Pick<Change, "distance" | "isDoubtful"> {
  draft: Draft;
  mends: Mend[];
}

export function editsOf({ statements }: Draft, lines: Change["lines"]): LineEdit[] {
  return [...lines].map(([line, after]) => {
    const statement = statements[line - 1];
    return { line, ...(statement && { before: writtenLine(statement).trim() }), after: after.trim() };
  });
}

/** Whether `next`, an error in the changed line, is another fault than `error` was. Places count from the line's end. */
function isFurtherOn(next: Diagnostic, changed: string, error: Diagnostic, typed: string): boolean {
  const isUncovered = next.code === "undefined-symbol" && error.code !== next.code;
  if (isUncovered && textAt(changed, next) === textAt(typed, error)) return true;
  return changed.length - (next.column - 1) <= typed.length - endOf(error);
}

/** One typo may cause errors on many lines. Ending the program early clears those too, and explains none. */
function explainsMore({ assembly: first }: Draft, { assembly: second }: Draft): boolean {
  const lastLine = ({ placements }: Assembly) => placements.at(-1)?.span.line ?? 0;
  return lastLine(first) >= lastLine(second) && errorsOf(first).length < errorsOf(second).length;
}

export class Search {
  private work = 0;

  constructor(
    private readonly machine: Machine,
    private readonly needed: readonly string[],
  ) {}

  /** The one mend of the draft's next error, if there is just one. */
  next(draft: Draft): Outcome | undefined {
    const error = nextError(draft);
    const outcomes = error ? this.outcomes(draft, error, TYPOS_ON_A_LINE) : [];
    // A search that was cut short may have missed a rival.
    if (this.work > MAX_WORK) return undefined;
    const least = Math.min(...outcomes.map(({ distance }) => distance));
    const alike = outcomes.filter(({ distance }) => distance === least);
    const nearest = alike.filter((one) => !alike.some((other) => explainsMore(other.draft, one.draft)));
    const [best] = nearest.filter(({ isDoubtful }) => !isDoubtful).sort((a, b) => this.compare(a, b));
    const agrees = (other: Outcome) => best && isSameProgram(best.draft.assembly, other.draft.assembly, this.machine);
    return nearest.every(agrees) ? best : undefined;
  }

  changed(draft: Draft, lines: Change["lines"]): Draft {
    const statements = [...draft.statements];
    for (const [number, text] of lines) statements[number - 1] = this.machine.dialect.parse({ number, text });
    return { statements, assembly: this.assemble(statements) };
  }

  private assemble(statements: readonly Statement[]): Assembly {
    const assembly = assembleStatements(statements, this.machine.dialect);
    const read = sumOf(statements, ({ tokens }) => 1 + tokens.length);
    this.work += WORK_TO_START_ASSEMBLY + read + sumOf(assembly.image, ({ units }) => units.length);
    return assembly;
  }

  /** Among ways to write one program: that with the labels that the tests need, then that which changes least. */
  private compare(first: Outcome, second: Outcome): number {
    const missing = ({ draft }: Outcome) => this.needed.filter((name) => !draft.assembly.symbols.has(name)).length;
    const size = ({ mends }: Outcome) => mends.flatMap(({ edits }) => edits).length;
    return missing(first) - missing(second) || size(first) - size(second);
  }

  /** Every way to clear the error's line that breaks no other. Two typos are supposed only if one will not do. */
  private outcomes(draft: Draft, error: Diagnostic, typosLeft: number): Outcome[] {
    if (this.work > MAX_WORK) return [];
    const site = siteOf(this.machine, draft, error, this.needed);
    if (!site || site.statement.source.text.length > MAX_LINE_LENGTH) return [];
    const faultyLines = new Set(errorsOf(draft.assembly).map(({ line }) => line));
    const cleared: Outcome[] = [];
    const halfway: [Outcome, Diagnostic][] = [];
    for (const { lines, distance, isDoubtful } of this.worthTrying(site)) {
      const next = this.changed(draft, lines);
      const errors = errorsOf(next.assembly);
      if (errors.some(({ line }) => !faultyLines.has(line))) continue;
      const outcome = { draft: next, mends: [{ edits: editsOf(draft, lines), error }], distance, isDoubtful };
      const left = errors.find(({ line }) => line === error.line);
      const typed = site.statement.source.text;
      if (!left) cleared.push(outcome);
      else if (isFurtherOn(left, lines.get(error.line) ?? typed, error, typed)) halfway.push([outcome, left]);
    }
    if (cleared.length > 0 || typosLeft === 1 || halfway.every(([{ isDoubtful }]) => isDoubtful)) return cleared;
    return halfway.flatMap(([first, left]) =>
      (TYPO_CODES.has(left.code) ? this.outcomes(first.draft, left, typosLeft - 1) : []).map((second) => ({
        draft: second.draft,
        mends: [...first.mends, ...second.mends],
        distance: first.distance + second.distance,
        isDoubtful: first.isDoubtful || second.isDoubtful,
      })),
    );
  }

  /** Most changes leave an error in the line by itself, which is far cheaper to assemble than the program. */
  private *worthTrying(site: Site): Generator<Change> {
    const { error, statement, symbols } = site;
    const typed = statement.source.text;
    const faultsOf = (alone: Statement) =>
      errorsOf(this.assemble([alone])).filter((left) => {
        const { text } = alone.source;
        const needsOtherLines = NEED_OTHER_LINES.has(left.code) || symbols.has(textAt(text, left));
        return !needsOtherLines && !isFurtherOn(left, text, error, typed);
      });
    const parse = (text: string) => this.machine.dialect.parse({ number: 1, text });
    const failsAlone = faultsOf(parse(typed)).some(({ code }) => code === error.code);
    for (const alike of groupBy(changesAt(site), ({ lines }) => JSON.stringify([...lines])).values()) {
      const change = alike.find(({ isDoubtful }) => !isDoubtful) ?? alike[0];
      const text = change.lines.get(error.line);
      this.work += typed.length;
      if (this.work > MAX_WORK) return;
      if (text === typed) continue;
      const alone = text !== undefined && change.lines.size === 1 && parse(text);
      if (!alone || !(inventsLabel(alone, site) || (failsAlone && faultsOf(alone).length > 0))) yield change;
    }
  }
}
