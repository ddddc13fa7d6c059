import { after, type Operand, type Range, type Token } from "@asmgrade/assembler";
import { counted, quoted } from "@asmgrade/base";
import { type Instruction, LONG_ADDRESS, PC_RELATIVE, SIC_ADDRESS } from "../instructions.ts";
import type { FieldName, Fields } from "../operands.ts";
import { REGISTER_NAMES } from "../state.ts";
import type { Base, Context } from "./context.ts";
import { type Expression, parseExpression } from "./expression.ts";
import { type Item, itemOf, type SourceStatement, someItems } from "./items.ts";

export const DIRECT: Range = { min: 0, max: 4095, what: "a format 3 operand" };
const SIMPLE: Fields = { n: 1, i: 1 };
const MODES = new Map<string | undefined, Fields>([
  ["#", { n: 0, i: 1 }],
  ["@", { n: 1, i: 0 }],
]);

/** Gives an instruction's fields in pass 2, from its address. */
type Encoder = (at: number) => Fields;

function registerField({ asm }: Context, item: Item): number | undefined {
  const wanted = item.text.toUpperCase();
  const number = (REGISTER_NAMES as readonly (string | undefined)[]).indexOf(wanted);
  if (number >= 0) return number;
  asm.error(
    item,
    "not-a-register",
    `${quoted(item.text)} is not a register`,
    "the registers are A, X, L, B, S, T, F, PC and SW",
  );
  return undefined;
}

function format2Field(context: Context, { kind, range }: Operand<FieldName>, item: Item): () => number | undefined {
  if (kind === "register") return () => registerField(context, item);
  const expression = parseExpression(context.asm, item);
  return () => {
    const count = context.values.count(expression, range);
    // The field counts from the least value, so a shift by 1 is stored as 0.
    return count === undefined ? undefined : count - range.min;
  };
}

function format2(context: Context, form: Instruction, statement: SourceStatement): Encoder {
  const items = someItems(context.asm, statement, form.syntax, form.operands.length);
  const readers = form.operands.flatMap((operand, index) => {
    const item = items?.[index];
    return item ? [{ field: operand.field, read: format2Field(context, operand, item) }] : [];
  });
  return () => Object.fromEntries(readers.map(({ field, read }) => [field, read()]));
}

function relativeFields({ asm }: Context, form: Instruction, token: Token, target: number, at: number, base?: Base) {
  const instruction = { at, size: 3 };
  const fromPc = asm.distance(target, at + 3, instruction);
  if (fromPc >= PC_RELATIVE.min && fromPc <= PC_RELATIVE.max) return { p: 1, disp: fromPc };
  const extend = `write \`+${form.mnemonic}\` for format 4`;
  const found = `${quoted(token.text)}, ${counted(Math.abs(fromPc), "byte")} ${fromPc < 0 ? "back" : "ahead"},`;
  if (!base) {
    return { p: 1, disp: asm.fit(fromPc, PC_RELATIVE, token, found, `${extend}, or load B and declare it with BASE`) };
  }
  if (base.value === undefined) return {};
  const fromBase = asm.distance(target, base.value, instruction);
  const range = { ...DIRECT, what: "its distance from BASE" };
  const help = `${extend}, or choose a nearer BASE`;
  return { b: 1, disp: asm.fit(fromBase, range, token, `${found} and ${fromBase} from BASE,`, help) };
}

function format3(context: Context, form: Instruction, expression: Expression): Encoder {
  const { asm, values, base } = context;
  return (at) => {
    const value = values.local(expression);
    if (!value) return {};
    if (value.relative) return relativeFields(context, form, expression.token, value.number, at, base);
    const help =
      value.number < 0
        ? "even with `+`, an operand is never negative; put the value in a WORD, or use a literal such as `=-1`"
        : `write \`+${form.mnemonic}\` for format 4`;
    return { disp: asm.fit(value.number, DIRECT, expression.token, undefined, help) };
  };
}

function format4({ asm, values, sections }: Context, expression: Expression): Encoder {
  return (at) => {
    const value = values.external(expression);
    if (!value) return {};
    sections.relocate(at + 1, 20, value);
    // The loader's sum wraps, so an offset from an import may be negative.
    const range = value.imports.length > 0 ? { ...LONG_ADDRESS, min: -LONG_ADDRESS.max } : LONG_ADDRESS;
    return { address: asm.fit(value.number, range, expression.token) };
  };
}

function targetEncoder(context: Context, form: Instruction, expression: Expression): Encoder {
  if (form.format === 3) return format3(context, form, expression);
  if (form.format === 4) return format4(context, expression);
  return () => {
    const value = context.values.local(expression);
    return { address: value && context.asm.fit(value.number, SIC_ADDRESS, expression.token) };
  };
}

function prefixedTarget(context: Context, item: Item, index: Item | undefined): Expression | undefined {
  const [prefix, ...rest] = item.tokens;
  const { asm } = context;
  if (!prefix) return undefined;
  if (!context.model.isXe) {
    context.needsXe(prefix, prefix.text, prefix.text === "#" ? "use a WORD or a literal such as `=5`" : undefined);
  } else if (index) {
    asm.error(
      index,
      "addressing-mode",
      `\`,X\` cannot be combined with \`${prefix.text}\``,
      "only a plain address can be indexed",
    );
  } else if (rest.length === 0)
    asm.error(after(prefix), "missing-value", `expected a symbol or a number after \`${prefix.text}\``);
  else return parseExpression(asm, itemOf(item, rest));
  return undefined;
}

function memoryOperand(context: Context, form: Instruction, statement: SourceStatement): Encoder {
  const { asm, literals } = context;
  const [item, index] = someItems(asm, statement, form.syntax, 1, 2) ?? [];
  if (!item) return () => SIMPLE;
  if (index && index.text.toUpperCase() !== "X") {
    asm.error(
      index,
      "addressing-mode",
      `only X can be the index, found ${quoted(index.text)}`,
      `write ${quoted(`${item.text},X`)}`,
    );
  }
  const first = item.tokens[0]?.text;
  const mode = MODES.get(first);
  const plainTarget = () => (first === "=" ? literals.use(item) : parseExpression(asm, item));
  const expression = mode ? prefixedTarget(context, item, index) : plainTarget();
  const target = expression && targetEncoder(context, form, expression);
  const { n, i } = mode ?? SIMPLE;
  return (at) => ({ n, i, x: index ? 1 : 0, ...target?.(at) });
}

export function assembleInstruction(context: Context, form: Instruction, statement: SourceStatement): void {
  const read = form.format === 2 ? format2 : memoryOperand;
  const fields = form.operands.length === 0 ? () => SIMPLE : read(context, form, statement);
  context.asm.instruction(statement.span, form, fields);
}
