import { type Highlighted, type InstructionForm, type Placement, pack, unpack } from "@asmgrade/assembler";
import { joinUnits, parseInteger, splitUnits } from "@asmgrade/base";
import { Program } from "./core/program.ts";
import { headOf, textOf } from "./tokens.ts";

export interface Mutant {
  /** What changed, with the line. */
  name: string;
  text: string;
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
  return neighbour([...new Set(alike.map(({ mnemonic }) => mnemonic))], form.mnemonic);
}

/** For a condition written as an operand: the keyword there now, and the next one. */
function keywordChange(
  { machine }: Program,
  { units, at }: Placement,
  form: InstructionForm,
): [string, string] | undefined {
  const operand = form.operands.find(({ kind }) => kind === "keyword");
  if (!operand) return undefined;
  const fields = unpack(form, joinUnits(units, machine.geometry));
  const wordsWith = (value: number) => {
    const changed = splitUnits(pack(form, { ...fields, [operand.field]: value }), units.length, machine.geometry);
    return machine.decode((address) => changed[address - at], at)?.text.split(/[\s,]+/) ?? [];
  };
  const value = fields[operand.field] ?? 0;
  const [before, after] = [wordsWith(value), wordsWith(value < operand.range.max ? value + 1 : value - 1)];
  const index = before.findIndex((word, position) => word !== after[position]);
  const [from, to] = [before[index], after[index]];
  return from === undefined || to === undefined ? undefined : [from, to];
}

function* changedLines(
  solution: Program,
  placement: Placement,
  tokens: Highlighted,
  registers: readonly string[],
): Generator<string> {
  const head = headOf(tokens);
  const replaced = (index: number, text: string | undefined) =>
    text === undefined ? [] : [textOf(tokens.with(index, ["plain", text]))];
  if (head < 0 || !placement.form) return;
  yield textOf(tokens.slice(0, head));
  if (tokens[head]?.[0] === "mnemonic") yield* replaced(head, siblingOf(solution, placement.form));
  const keyword = keywordChange(solution, placement, placement.form);
  if (keyword) yield textOf(tokens).replace(new RegExp(`\\b${keyword[0]}\\b`, "i"), keyword[1]);
  for (const [index, [kind, text]] of tokens.entries()) {
    const number = kind === "number" ? parseInteger(text) : undefined;
    if (kind === "register") yield* replaced(index, neighbour(registers, text));
    if (number !== undefined) yield* replaced(index, String(number + 1));
  }
}

/** The solution with one instruction dropped, one condition flipped, or one register or constant changed. */
export function mutantsOf(solution: Program): Mutant[] {
  const { machine, assembly, file } = solution;
  const lines = assembly.lines.map((line) => machine.dialect.highlight(line).filter(([kind]) => kind !== "comment"));
  const registers = [...new Set(lines.flat().flatMap(([kind, text]) => (kind === "register" ? text : [])))];
  const images = new Set([JSON.stringify(assembly.image)]);
  const mutants: Mutant[] = [];
  for (const placement of assembly.placements.filter(({ kind }) => kind === "instruction")) {
    const { line } = placement.span;
    const tokens = lines[line - 1] ?? [];
    for (const changed of changedLines(solution, placement, tokens, registers)) {
      const text = `${assembly.lines.with(line - 1, changed).join("\n")}\n`;
      const program = new Program(machine, file, text);
      const image = JSON.stringify(program.assembly.image);
      if (program.flaw || images.has(image)) continue;
      images.add(image);
      const [before, after] = [textOf(tokens), changed].map((source) => source.trim().replace(/\s+/g, " "));
      mutants.push({
        name: `line ${line}: \`${before}\` ${before?.startsWith(after ?? "") ? "dropped" : `to \`${after}\``}`,
        text,
      });
    }
  }
  return mutants;
}
