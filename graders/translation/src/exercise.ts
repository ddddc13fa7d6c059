import {
  checkFormat,
  type ExpectedOutput,
  type Reference,
  referenceFor,
  SYMBOLS,
  symbolsOf,
} from "@asmgrade/assembler-grader/comparison";
import { quoted, unique } from "@asmgrade/base";
import { type Assignment, readTextIn, type TranslationDefinition } from "@asmgrade/course/assignment";
import type { Group, TestOutline } from "@asmgrade/harness/scoring";
import type { Machine } from "@asmgrade/machines";

/** One of the files that a student writes. */
export interface AnswerFile {
  file: string;
  assembly: Reference["assembly"];
  expected: ExpectedOutput;
}

export interface LinesTest extends TestOutline {
  answerFile: AnswerFile;
  /** The source lines whose answers it marks. */
  lines: ReadonlySet<number>;
  /** It also bears the faults that belong to no source line. */
  isFirst: boolean;
}

export interface Exercise {
  reference: Reference;
  answerFiles: AnswerFile[];
  groups: Group<LinesTest>[];
}

type GroupDefinition = TranslationDefinition["groups"][number];

function answeredLines({ assembly }: Reference, { format, meaning }: ExpectedOutput): number[] {
  const spans =
    format.format === SYMBOLS
      ? [...symbolsOf(assembly).byKey.values()].filter(({ key }) => meaning.symbols.has(key))
      : assembly.placements.filter(({ units }) => units.length > 0);
  return unique(spans.map(({ span }) => span.line));
}

function testsOf(
  group: GroupDefinition,
  answerFile: AnswerFile,
  lines: number[],
  lastPublic = Number.POSITIVE_INFINITY,
) {
  const open = group.hidden ? [] : lines.filter((line) => line <= lastPublic);
  const hidden = lines.filter((line) => !open.includes(line));
  const isSplit = open.length > 0 && hidden.length > 0;
  const parts = [
    { name: `${group.name} to source line ${lastPublic}`, hidden: false, lines: open },
    { name: `${group.name} after source line ${lastPublic}`, hidden: true, lines: hidden },
  ].filter((part) => part.lines.length > 0);
  return parts.map(
    (part, index): LinesTest => ({
      name: isSplit ? part.name : group.name,
      hidden: part.hidden,
      weight: part.lines.length,
      answerFile,
      lines: new Set(part.lines),
      isFirst: index === 0,
    }),
  );
}

export function exerciseOf(assignment: Assignment<TranslationDefinition>, machine: Machine): Exercise {
  const { definition, file } = assignment;
  for (const [index, group] of definition.groups.entries()) checkFormat(assignment, ["groups", index], machine, group);
  const formats = definition.groups.map(({ format, radix, blankIsZero, sectionNames }) => ({
    format,
    radix,
    blankIsZero,
    sectionNames,
    typed: true,
  }));
  const { reference, outputs, objection } = referenceFor(
    machine,
    readTextIn(assignment, ["source"], definition.source),
    formats,
  );
  if (objection) {
    const where = objection.line ? `on line ${objection.line}, ` : "";
    throw file.errorAt(
      ["source"],
      `names ${quoted(definition.source)}, which is not valid: ${where}${objection.message}`,
    );
  }
  const answerFiles: AnswerFile[] = [];
  const groups: Group<LinesTest>[] = [];
  for (const [index, group] of definition.groups.entries()) {
    const answerFile = { file: group.file, assembly: reference.assembly, expected: outputs[index] as ExpectedOutput };
    const lines = answeredLines(reference, answerFile.expected);
    if (lines.length === 0)
      throw file.errorAt(["groups", index], "has nothing to mark: the source leaves that file empty");
    // A public test waits only for public ones, so that `check` and `grade` agree on it.
    const earlier = groups.filter(({ name }) => group.requires?.includes(name)).flatMap(({ tests }) => tests);
    const tests = testsOf(group, answerFile, lines, definition.publicLines).map((test) => ({
      ...test,
      requires: earlier.filter(({ hidden }) => test.hidden || !hidden).map(({ name }) => name),
    }));
    answerFiles.push(answerFile);
    groups.push({ name: group.name, points: group.points, scoring: group.scoring, tests });
  }
  return { reference, answerFiles, groups };
}
