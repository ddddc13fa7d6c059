// Writing instructions, putting them in and taking them out, with their labels and literals.

import { endOf, type Statement, statementBeside, withBody, withLabels, writtenBody } from "@asmgrade/assembler";
import type { Replacements } from "./edit.ts";
import { type Instruction, linesOf, type Source } from "./source.ts";
import type { Template } from "./templates.ts";

export const labelsOf = ({ labels }: Statement) => labels.map(({ text }) => text);

export const bodiesOf = (instruction: Instruction) =>
  linesOf(instruction).map(({ statement }) => writtenBody(statement));

/** A template's text with its slots filled, in the letter case of a line of the program and with operands in its column. */
export function bodyText(source: Source, template: Template, texts: readonly string[], like?: Statement): string {
  const { head, operands: [first] = [] } = like ?? source.instructions[0]?.statement ?? {};
  const mnemonic = /[a-z]/.test(head?.text ?? "") ? template.head.toLowerCase() : template.head.toUpperCase();
  const width = head && first && first.column - endOf(head) > 2 ? first.column - head.column - 1 : 0;
  return `${mnemonic.padEnd(width)} ${template.operandText(texts)}`.trimEnd();
}

function unlabelled({ dialect }: Source, statement: Statement): Statement {
  return statement.labels.length > 0 ? withLabels(statement, [], dialect) : statement;
}

/** An instruction's lines with others in their place. The first of those takes its labels. */
export function rewritten(
  source: Source,
  { statement, literal }: Instruction,
  bodies: readonly string[],
): Replacements {
  const bare = unlabelled(source, statement);
  const fresh = bodies.map((body, index) => withBody(index === 0 ? statement : bare, body, source.dialect));
  return [[statement, fresh], ...(literal ? [[literal.statement, []] as const] : [])];
}

/** The new lines take the instruction's labels. */
export function insertedBefore(
  source: Source,
  { statement }: Pick<Instruction, "statement">,
  bodies: readonly string[],
): Replacements {
  const bare = unlabelled(source, statement);
  const fresh = bodies.map((body, index) => withBody(index === 0 ? statement : bare, body, source.dialect));
  return [[statement, [...fresh, bare]]];
}

export const lastOf = (instruction: Instruction) => (instruction.literal ?? instruction).statement;

/** New lines beside a statement, indented as the program's first instruction is. */
function linesBeside(source: Source, statement: Statement, bodies: readonly string[]): Statement[] {
  const model = unlabelled(source, source.instructions[0]?.statement ?? statement);
  const indent = model.head ? model.source.text.slice(0, model.head.column - 1).replace(/\S/g, " ") : " ";
  return bodies.map((body) => statementBeside(statement, indent + body, source.dialect));
}

/** The statement keeps its labels. */
export function insertedAbove(source: Source, statement: Statement, bodies: readonly string[]): Replacements {
  return [[statement, [...linesBeside(source, statement, bodies), statement]]];
}

/** `label` goes on the first new line. */
export function insertedAfter(
  source: Source,
  statement: Statement,
  bodies: readonly string[],
  label?: string,
): Replacements {
  const fresh = linesBeside(source, statement, bodies);
  if (fresh[0] && label !== undefined) fresh[0] = withLabels(fresh[0], [label], source.dialect);
  return [[statement, [statement, ...fresh]]];
}

/** `others` are made too. Not every machine lets a label stand alone, so it goes to the next line if that has none. */
export function removed(source: Source, instruction: Instruction, others: Replacements = []): Replacements {
  const { statement, literal } = instruction;
  const changes = new Map<Statement, readonly Statement[]>([...others, [statement, []]]);
  if (literal) changes.set(literal.statement, []);
  if (statement.labels.length === 0) return [...changes];
  const following = source.after(lastOf(instruction));
  const [next, ...rest] = following ? (changes.get(following) ?? [following]) : [];
  if (following && next?.head?.kind === "mnemonic" && next.labels.length === 0)
    changes.set(following, [withLabels(next, labelsOf(statement), source.dialect), ...rest]);
  else changes.set(statement, [withBody(statement, "", source.dialect)]);
  return [...changes];
}
