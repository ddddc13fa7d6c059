import { type Assembler, codeOf } from "@asmgrade/assembler";
import { quoted, START_OF_FILE, splitLines, unique } from "@asmgrade/base";
import type { Geometry } from "@asmgrade/formats";
import {
  afterFirstPass,
  hasOperand,
  isLoneLabel,
  type Line,
  type Mistake,
  refusing,
  registersIn,
} from "../../mistakes/common/index.ts";
import type { Evidence, Theory } from "../evidence.ts";
import { type Candidate, candidatesOf, isSmall, type Observation } from "../observation.ts";
import { limitMistakes } from "./limits.ts";

type Trait = [phrase: string, holds: (line: Line) => boolean];
/** Of a whole source, after pass 1. */
type ProgramTrait = [phrase: string, holds: (assembler: Assembler) => boolean];

const hasComment = ({ statement: { comment } }: Line, pattern = /./) => pattern.test(comment?.text ?? "");
const code = ({ statement }: Line) => codeOf(statement);
const hasName = (line: Line, pattern: RegExp) =>
  hasOperand(line, "symbol", pattern) || line.statement.labels.some(({ text }) => pattern.test(text));

const HEX_NUMBER: Trait = ["a hex number", (line) => hasOperand(line, "number", /0x/)];

const OPERAND_TRAITS: readonly Trait[] = [
  ["a negative number", (line) => hasOperand(line, "number", /-/)],
  HEX_NUMBER,
  ["a binary number", (line) => hasOperand(line, "number", /^0b/)],
  ["a decimal number", (line) => hasOperand(line, "number", /^\W*\d+$/)],
  ["a name as an operand", (line) => line.head !== "" && hasOperand(line, "symbol")],
  ["no operand", ({ head, statement }) => head !== "" && statement.operands.length === 0],
  ["a label in front", ({ head, statement }) => head !== "" && statement.labels.length > 0],
  ["a register", (line) => hasOperand(line, "register")],
];

/** The broadest first: a trait that only narrows an earlier one which fits is not offered. */
const LINE_TRAITS: readonly (readonly Trait[])[] = [
  ...OPERAND_TRAITS.filter((trait) => trait !== HEX_NUMBER).map((trait) => [trait]),
  [
    HEX_NUMBER,
    ["upper-case hex digits", (line) => hasOperand(line, "number", /0x.*[A-F]/)],
    ["lower-case hex digits", (line) => hasOperand(line, "number", /0x.*[a-f]/)],
  ],
  [
    ["a comment", (line) => hasComment(line)],
    ["a line with only a comment", (line) => hasComment(line) && code(line).trim() === ""],
    ["a comment after a statement", (line) => hasComment(line) && code(line).trim() !== ""],
    ["a comment that touches what it follows", (line) => hasComment(line) && /\S$/.test(code(line))],
    ["a colon in a comment", (line) => hasComment(line, /:/)],
  ],
  [["a number with a leading zero", (line) => hasOperand(line, "number", /^-?0\d/)]],
  [["a blank line", ({ text }) => text.trim() === ""]],
  [["a very long line", ({ text }) => text.length > 128]],
  [["a very long name", (line) => hasName(line, /\w{16}/)]],
  [["a tab", (line) => code(line).includes("\t")]],
  [
    ["a label alone on its line", isLoneLabel],
    ["a name with no value after its colon", (line) => isLoneLabel(line) && code(line).includes(":")],
  ],
  [["several labels on one line", ({ statement }) => statement.labels.length > 1]],
  [["a name with a digit in it", (line) => hasName(line, /\d/)]],
  [["a name with `_` in it", (line) => hasName(line, /_/)]],
  [["a blank before a comma", (line) => /\s,/.test(code(line))]],
  [["a comma with no blank after it", (line) => /,\S/.test(code(line)) && !hasOperand(line, "string")]],
  [["a blank between quotes", (line) => hasOperand(line, "string", /\s/)]],
  [["a dot or a comma between quotes", (line) => hasOperand(line, "string", /[.,]/)]],
  [["a constant of more than 30 bytes", (line) => hasOperand(line, "string", /^C.{33}|^X.{63}/)]],
];

const refusingLines = ([phrase, holds]: Trait) =>
  refusing("refuses-valid", `Your assembler refuses, or crashes on, ${phrase}.`, { refuses: holds });

/** Traits that some refused line has and no accepted line does. */
function traitMistakes(refused: readonly Line[], accepted: readonly Line[]): Mistake[] {
  const isTelling = ([, holds]: Trait) => refused.some(holds) && !accepted.some(holds);
  const general = LINE_TRAITS.flatMap((family) =>
    family[0] && isTelling(family[0]) ? [family[0]] : family.filter(isTelling),
  );
  const heads = unique(refused.map(({ head }) => head)).filter(Boolean);
  const byHead = heads.flatMap((head): Trait[] => {
    const whole: Trait = [quoted(head), (line) => line.head === head];
    if (isTelling(whole)) return [whole];
    return OPERAND_TRAITS.filter((trait) => !isTelling(trait))
      .map(([phrase, holds]): Trait => [`${quoted(head)} with ${phrase}`, (line) => line.head === head && holds(line)])
      .filter(isTelling);
  });
  const byRegister = unique(refused.flatMap(registersIn)).map(
    (name): Trait => [`the register ${quoted(name)}`, ({ terms }) => terms.some(({ text }) => text === name)],
  );
  return [...general, ...byHead, ...byRegister.filter(isTelling)].map(refusingLines);
}

function refusingPrograms([phrase, holds]: ProgramTrait): Mistake {
  const variation = afterFirstPass((assembler) => {
    if (holds(assembler)) assembler.error(START_OF_FILE, "unsupported", phrase);
  });
  return refusing("refuses-valid", `Your assembler refuses, or crashes on, ${phrase}.`, variation);
}

function programTraits({ unitsPerWord, size }: Geometry): ProgramTrait[] {
  return [
    [
      `a program that ends on the last ${unitsPerWord === 1 ? "word" : "byte"} of memory`,
      ({ placements }) => placements.some((placement) => placement.at + placement.size === size),
    ],
    ["a source with hundreds of names", ({ section }) => section.symbols.size >= 200],
    ["a source that emits nothing", ({ placements }) => placements.length === 0],
  ];
}

/** What the refused valid sources have that the accepted ones lack. */
export function refusalCandidates(evidence: Evidence, _theory: Theory, runs: readonly Observation[]): Candidate[] {
  const accepted = evidence.observations.filter(
    (run) => run.behaviour.outcome === "accepted" && evidence.isValid(run.source),
  );
  if (accepted.length === 0) return [];
  const refused = runs.filter(isSmall);
  const lines = (some: readonly Observation[]) =>
    unique(some.flatMap(({ source }) => splitLines(source))).map((text) => evidence.varied.line(text));
  const checks = (some: readonly Observation[]) => some.flatMap(({ source }) => evidence.rangeChecks(source));
  const mistakes = [
    ...limitMistakes(checks(refused), checks(accepted)),
    ...traitMistakes(lines(refused), lines(accepted.filter(isSmall))),
    ...programTraits(evidence.task.machine.geometry).map(refusingPrograms),
  ];
  return mistakes.flatMap((mistake) => candidatesOf(mistake, "cause"));
}
