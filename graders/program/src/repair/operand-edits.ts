// Edits of what a line's slots hold: another register, number or name, or two exchanged.

import { endOf, type Token, withBody, withText } from "@asmgrade/assembler";
import { joinUnits, unique } from "@asmgrade/base";
import { type Edit, type EditKind, editOf } from "./edit.ts";
import type { Line, Source } from "./source.ts";
import { type Vocabulary, valuesIn } from "./vocabulary.ts";

/** People mostly write registers in the order of their numbers, so an exchange that restores it is likelier. */
const FOR_RESTORING_ORDER = -0.75;
const FOR_KEEPING_THE_SPELLING = 0.5;

function replacing(
  { dialect }: Source,
  { statement }: Line,
  kind: EditKind,
  surcharge: number,
  tokens: readonly Token[],
  text: string,
): Edit {
  const changed = () => tokens.reduceRight((partly, token) => withText(partly, token, text, dialect), statement);
  return editOf(statement, kind, surcharge, changed, `${tokens[0]?.text} ${text}`);
}

/** One use of a register, or all of a line's uses of it. */
export function registerEdits(source: Source, vocabulary: Vocabulary, line: Line): Edit[] {
  const tokens = line.slots.flatMap(({ kind, token }) => (kind === "register" ? token : []));
  const choices = vocabulary.registersNear(line.number);
  return tokens.flatMap((token) => {
    const register = source.registerOf(token);
    const same = tokens.filter((other) => source.registerOf(other) === register);
    const sets = same.length > 1 && same[0] === token ? [[token], same] : [[token]];
    const others = choices.filter((choice) => choice.register !== register);
    return sets.flatMap((set) => others.map(({ text, cost }) => replacing(source, line, "register", cost, set, text)));
  });
}

export function valueEdits(source: Source, vocabulary: Vocabulary, line: Line): Edit[] {
  const isLabel = (name: string) => source.program.assembly.symbols.get(name)?.kind === "label";
  return valuesIn(line).flatMap((token) =>
    vocabulary.alternativesTo(token, line.number).map(({ text, cost }) => {
      const labels = [token.text, text].filter(isLabel).length;
      return replacing(
        source,
        line,
        labels === 0 ? "constant" : labels === 1 ? "operand" : "label",
        cost,
        [token],
        text,
      );
    }),
  );
}

export function operandExchanges(source: Source, { statement, slots }: Line): Edit[] {
  const exchanged = (first: Token, second: Token) => {
    const between = statement.source.text.slice(endOf(first), second.column - 1);
    const span = { ...first, length: endOf(second) - first.column + 1 };
    return withText(statement, span, second.text + between + first.text, source.dialect);
  };
  return slots.flatMap(({ kind, token: first }, index) => {
    const partners = slots.slice(index + 1).filter((other) => other.kind === kind && other.token.text !== first.text);
    return partners.map(({ token: second }) => {
      const isDescending = kind === "register" && (source.registerOf(first) ?? 0) > (source.registerOf(second) ?? 0);
      return editOf(statement, "operand-order", isDescending ? FOR_RESTORING_ORDER : 0, () => exchanged(first, second));
    });
  });
}

/** Data under another of the program's directives. A byte that becomes a word may need its value spelt as a number. */
export function directiveEdits(source: Source, line: Line): Edit[] {
  const { statement, placements } = line;
  const { head } = statement;
  if (!head || placements.length === 0) return [];
  const { geometry } = source.program.machine;
  const used = unique(source.others.flatMap((other) => (other.placements[0] && other.statement.head?.text) || []));
  const others = used.filter((text) => text !== head.text);
  const units = placements.flatMap((placement) => placement.units);
  const respelt = (text: string) => withBody(statement, `${text} ${joinUnits(units, geometry)}`, source.dialect);
  const isShort = units.length > 0 && units.length < geometry.unitsPerWord;
  return [
    ...others.map((text) => replacing(source, line, "directive", FOR_KEEPING_THE_SPELLING, [head], text)),
    ...(isShort ? others : []).map((text) => editOf(statement, "directive", 0, () => respelt(text))),
  ];
}
