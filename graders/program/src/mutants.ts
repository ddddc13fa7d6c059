import {
  assembleStatements,
  codeOf,
  type InstructionForm,
  type Placement,
  pack,
  parseSource,
  type Statement,
  type Token,
  unpack,
  withBody,
  withText,
} from "@asmgrade/assembler";
import { joinUnits, parseInteger, splitUnits, unique } from "@asmgrade/base";
import { Program } from "./core/program.ts";

interface Mutant {
  /** What changed, with the line. */
  name: string;
  program: Program;
}

function neighbour<Item>(items: readonly Item[], item: Item): Item | undefined {
  const index = items.indexOf(item);
  // Tables list a condition and its opposite as a pair.
  return items.length < 2 ? undefined : (items[index ^ 1] ?? items[index - 1]);
}

/** Another mnemonic of the same group that takes the same operands: the opposite branch, `sub` for `add`. */
function siblingOf({ machine }: Program, form: InstructionForm): string | undefined {
  const shape = ({ group, operands }: InstructionForm) => `${group} ${operands.map(({ kind }) => kind)}`;
  const alike = machine.instructions.filter((other) => !other.unnamed && shape(other) === shape(form));
  return neighbour(unique(alike.map(({ mnemonic }) => mnemonic)), form.mnemonic);
}

/** For a condition written as an operand: the keyword that comes next in its field. */
function nextKeyword({ machine }: Program, { units, at, form }: Placement, index: number): string | undefined {
  const operand = form?.operands[index];
  if (!form || operand?.kind !== "keyword") return undefined;
  const fields = unpack(form, joinUnits(units, machine.geometry));
  const value = fields[operand.field] ?? 0;
  const word = pack(form, { ...fields, [operand.field]: value < operand.range.max ? value + 1 : value - 1 });
  const changed = splitUnits(word, units.length, machine.geometry);
  const text = machine.decode((address) => changed[address - at], at)?.text ?? "";
  return machine.dialect.parse({ number: 1, text }).operands[index]?.text;
}

function* changesTo(
  statement: Statement,
  placement: Placement,
  solution: Program,
  registers: readonly string[],
): Generator<Statement> {
  const { dialect } = solution.machine;
  const { head, operands, tokens } = statement;
  const replaced = (token: Token, text: string | undefined) =>
    text === undefined ? [] : [withText(statement, token, text, dialect)];
  if (!head || !placement.form) return;
  yield withBody(statement, "", dialect);
  if (head.kind === "mnemonic") yield* replaced(head, siblingOf(solution, placement.form));
  for (const [index, operand] of operands.entries()) yield* replaced(operand, nextKeyword(solution, placement, index));
  for (const token of tokens) {
    const number = token.kind === "number" ? parseInteger(token.text) : undefined;
    if (token.kind === "register") yield* replaced(token, neighbour(registers, token.text));
    if (number !== undefined) yield* replaced(token, String(number + 1));
  }
}

/** The solution with one instruction dropped, one condition flipped, or one register or constant changed. */
export function mutantsOf(solution: Program): Mutant[] {
  const { machine, assembly, file } = solution;
  const statements = parseSource(assembly.lines.join("\n"), machine.dialect);
  const tokens = statements.flatMap((statement) => statement.tokens);
  const registers = unique(tokens.flatMap(({ kind, text }) => (kind === "register" ? text : [])));
  const images = new Set([JSON.stringify(assembly.image)]);
  const mutants: Mutant[] = [];
  for (const placement of assembly.placements.filter(({ kind }) => kind === "instruction")) {
    const { line } = placement.span;
    const statement = statements[line - 1];
    if (!statement) continue;
    for (const changed of changesTo(statement, placement, solution, registers)) {
      const reassembled = assembleStatements(statements.with(line - 1, changed), machine.dialect);
      const program = new Program(machine, file, reassembled);
      const image = JSON.stringify(program.assembly.image);
      if (program.loadError || images.has(image)) continue;
      images.add(image);
      const [before, after] = [statement, changed].map((each) => codeOf(each).trim().replace(/\s+/g, " "));
      const change = before?.startsWith(after ?? "") ? "dropped" : `to \`${after}\``;
      mutants.push({ name: `line ${line}: \`${before}\` ${change}`, program });
    }
  }
  return mutants;
}
