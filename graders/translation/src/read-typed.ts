import { type Meaning, readOutput } from "@asmgrade/assembler-grader/comparison";
import { DiagnosticList, encodeText, quoted } from "@asmgrade/base";
import { readLines, unitCount } from "@asmgrade/formats";
import { undressed } from "@asmgrade/formats/typed";
import type { Notice } from "@asmgrade/harness/result";
import type { Machine } from "@asmgrade/machines";
import type { AnswerFile } from "./exercise.ts";

/** Only a record has so many hex digits in a row. A student's id has fewer. */
const RECORD_DIGITS = /[\da-f]{12}/i;

/** People set a record's fields apart to check them. In some formats blanks part the fields, and in some nothing does. */
const SPACINGS: readonly ((record: string) => string)[] = [
  (record) => record,
  (record) => record.replace(/[,|]/g, " "),
  (record) => record.replace(/[\s,|_]+/g, ""),
  (record) => record.replace(/[\s,|_.-]+/g, ""),
];

/** What only warns a loader, such as records that contradict each other, is a fault in an answer. */
function withWarningsAsErrors(meaning: Meaning): Meaning {
  return { ...meaning, diagnostics: meaning.diagnostics.map((diagnostic) => ({ ...diagnostic, severity: "error" })) };
}

const unitsIn = ({ object }: Meaning) => unitCount(object.modules.flatMap(({ segments }) => segments));

/** How much of a file reads as this kind of answer, right or wrong. */
export function recognised({ expected }: AnswerFile, meaning: Meaning): number {
  return unitsIn(meaning) + [...meaning.symbols.keys()].filter((name) => expected.meaning.symbols.has(name)).length;
}

/** Each line as a bare record, or blank when it is a heading, a rule or a remark. */
function recordsIn(lines: readonly string[], recordLine: RegExp): string[] {
  const bare = lines.map((line) =>
    undressed(line, line.length)
      .replace(/(?:^|\s)(?:;|#|\/\/|<-|←|\(\p{L}).*/u, "")
      .replace(/^[^\p{L}\p{N}:]+|(?<=\w)[^\p{L}\p{N}]+$/gu, "")
      .replace(/^:[\s|:-]*$|^:\s+(?=:)/, ""),
  );
  return bare.map((text) => (recordLine.test(text) || RECORD_DIGITS.test(text) ? text : ""));
}

function readRecords(
  machine: Machine,
  { expected: { format } }: AnswerFile,
  bytes: Uint8Array,
  asTyped: Meaning,
): Meaning {
  const codec = machine.codecs.find(({ name }) => name === format.format);
  const lines = codec && !codec.binary && readLines(bytes, new DiagnosticList());
  if (!lines) return asTyped;
  const records = codec.recordLine ? recordsIn(lines, codec.recordLine) : lines;
  let best = asTyped;
  for (const spaced of SPACINGS) {
    if (best.diagnostics.length === 0) break;
    const read = readOutput(machine, format, encodeText(records.map(spaced).join("\n")));
    const gain = unitsIn(read) - unitsIn(best);
    if (gain > 0 || (gain === 0 && read.diagnostics.length < best.diagnostics.length)) best = read;
  }
  // With no record at all, the file may well be written in some way that we do not know.
  const isUnread = unitsIn(best) === 0 && lines.some((line) => /\d\w{3}/.test(line));
  return isUnread ? { ...best, doubts: asTyped.diagnostics } : best;
}

/** Reads a file with the headings, spacing and case that people type. */
export function readTyped(machine: Machine, answerFile: AnswerFile, bytes: Uint8Array): Meaning {
  const asTyped = readOutput(machine, answerFile.expected.format, bytes, answerFile.assembly);
  return withWarningsAsErrors(
    asTyped.diagnostics.length > 0 ? readRecords(machine, answerFile, bytes, asTyped) : asTyped,
  );
}

/** Names the first line of a file that could not be read for sure, and asks for a person to look. */
export function doubtsIn({ path, meaning: { doubts = [] } }: { path: string; meaning: Meaning }): Notice[] {
  const [first] = doubts;
  if (!first) return [];
  const others = doubts.length > 1 ? ` (and ${doubts.length - 1} more)` : "";
  const help = first.help ? `; ${first.help}` : "";
  const message = `On line ${first.line} of ${quoted(path)}${others}, ${first.message}${help}.`;
  return [{ message, file: path, needsReview: true }];
}
