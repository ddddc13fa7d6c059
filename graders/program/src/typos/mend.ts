import { type Assembly, parseSource } from "@asmgrade/assembler";
import { groupBy } from "@asmgrade/base";
import { MOST_TYPOS } from "@asmgrade/course/assignment";
import { Program } from "../core/program.ts";
import { type Draft, errorsOf, renamed } from "./draft.ts";
import { editsOf, type Mend, Search } from "./search.ts";

const MAX_LINES = 5000;
const MAX_ERRORS = 100;

export interface Mended {
  program: Program;
  mends: Mend[];
}

/** For each label that the tests need and the program lacks: the one that it has in another case, if just one. */
function labelsInOtherCase({ symbols }: Assembly, needed: readonly string[]): [typed: string, meant: string][] {
  const absent = needed.filter((name) => !symbols.has(name));
  if (absent.length === 0) return [];
  const folded = (names: readonly string[]) => groupBy(names, (name) => name.toLowerCase());
  const spare = folded([...symbols.keys()].filter((name) => !needed.includes(name)));
  return [...folded(absent)].flatMap(([key, [meant, ...rivals]]) => {
    const [typed, ...others] = spare.get(key) ?? [];
    return typed !== undefined && rivals.length + others.length === 0 ? [[typed, meant] as [string, string]] : [];
  });
}

/**
 * The programs that mending gives, each further on than the last: the one that assembles, and the one with the labels
 * that the tests need. Empty if there is no typo, or if any error has no mend or several.
 */
export function mendTypos(written: Program, needed: readonly string[]): Mended[] {
  const { machine, file, assembly } = written;
  const errorCount = errorsOf(assembly).length;
  if (errorCount > MAX_ERRORS || assembly.lines.length > MAX_LINES) return [];
  if (errorCount === 0 && labelsInOtherCase(assembly, needed).length === 0) return [];

  const search = new Search(machine, needed);
  const source = assembly.lines.map((line) => `${line}\n`).join("");
  let draft: Draft = { statements: parseSource(source, machine.dialect), assembly };
  const mends: Mend[] = [];
  while (errorsOf(draft.assembly).length > 0) {
    const outcome = search.next(draft);
    if (!outcome || mends.push(...outcome.mends) > MOST_TYPOS) return [];
    draft = outcome.draft;
  }
  const assembling = { program: new Program(machine, file, draft.assembly), mends };

  // One habit gives every label the wrong case, so they are one typo.
  const relabelled = labelsInOtherCase(draft.assembly, needed).reduce(
    (last, [typed, meant]) => search.changed(last, renamed(last.statements, typed, meant)),
    draft,
  );
  const lines = relabelled.statements.filter((statement, index) => statement !== draft.statements[index]);
  const edits = editsOf(draft, new Map(lines.map(({ source: { number, text } }) => [number, text])));
  const withLabels = { program: new Program(machine, file, relabelled.assembly), mends: [...mends, { edits }] };
  const stages = [...(mends.length > 0 ? [assembling] : []), ...(edits.length > 0 ? [withLabels] : [])];
  return stages.filter(({ program }) => !program.loadError);
}
