import {
  after,
  bodyOf,
  type HeadedStatement,
  partOf,
  type Range,
  type SourceOperand,
  type Token,
} from "@asmgrade/assembler";
import { counted, quoted } from "@asmgrade/base";
import { type Instruction, LONG_ADDRESS, PC_RELATIVE, SIC_ADDRESS } from "../instructions.ts";
import type { Fields } from "../operands.ts";
import type { Base, Context } from "./context.ts";
import { type Expression, parseExpression } from "./expression.ts";
import { checkedOperands } from "./operands.ts";

export const DIRECT: Range = { min: 0, max: 4095, what: "a format 3 operand" };
const FROM_BASE: Range = { ...DIRECT, what: "its distance from BASE" };
const SIMPLE: Fields = { n: 1, i: 1 };

/** Gives an instruction's fields in pass 2, from its address. */
type Encoder = (at: number) => Fields;

function register({ asm }: Context, operand: Token): number | undefined {
  if (operand.kind === "register" && operand.value !== undefined) return operand.value;
  const help = "the registers are A, X, L, B, S, T, F, PC and SW";
  return asm.error(operand, "not-a-register", `${quoted(operand.text)} is not a register`, help);
}

function format2(context: Context, form: Instruction, statement: HeadedStatement): Encoder {
  const operands = checkedOperands(context.asm, statement, form.syntax, form.operands.length);
  const countAt = form.operands.findIndex(({ kind }) => kind !== "register");
  const expression = countAt < 0 ? undefined : parseExpression(context.asm, operands[countAt]);
  return () => {
    const fields: Fields = {};
    form.operands.forEach(({ field, kind, range }, index) => {
      const operand = operands[index];
      const value =
        kind === "register" ? operand && register(context, operand) : context.values.count(expression, range);
      // The field counts from the least value, so a shift by 1 is stored as 0.
      if (value !== undefined) fields[field] = value - range.min;
    });
    return fields;
  };
}

/** A displacement from the next instruction or, where that cannot reach, from the base. */
function displacement(
  { asm }: Context,
  form: Instruction,
  token: Token,
  target: number,
  at: number,
  base?: Base,
): Fields {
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
  const help = `${extend}, or choose a nearer BASE`;
  return { b: 1, disp: asm.fit(fromBase, FROM_BASE, token, `${found} and ${fromBase} from BASE,`, help) };
}

function format3(context: Context, form: Instruction, expression: Expression, at: number, base?: Base): Fields {
  const value = context.values.local(expression);
  if (!value) return {};
  if (value.relative) return displacement(context, form, expression.token, value.number, at, base);
  const help =
    value.number < 0
      ? "even with `+`, an operand is never negative; put the value in a WORD, or use a literal such as `=-1`"
      : `write \`+${form.mnemonic}\` for format 4`;
  return { disp: context.asm.fit(value.number, DIRECT, expression.token, undefined, help) };
}

function format4({ asm, values, sections }: Context, expression: Expression, at: number): Fields {
  const value = values.external(expression);
  if (!value) return {};
  sections.relocate(at + 1, 20, value);
  // The loader's sum wraps, so an offset from an import may be negative.
  const range = value.imports.length > 0 ? { ...LONG_ADDRESS, min: -LONG_ADDRESS.max } : LONG_ADDRESS;
  return { address: asm.fit(value.number, range, expression.token) };
}

function targetFields(context: Context, form: Instruction, expression: Expression, at: number, base?: Base): Fields {
  if (form.format === 3) return format3(context, form, expression, at, base);
  if (form.format === 4) return format4(context, expression, at);
  const value = context.values.local(expression);
  return { address: value && context.asm.fit(value.number, SIC_ADDRESS, expression.token) };
}

function target(context: Context, operand: SourceOperand, index: Token | undefined): Expression | undefined {
  const { asm } = context;
  const { mark } = operand;
  if (!mark) return parseExpression(asm, operand);
  if (mark === "=") return context.literals.use(operand);
  if (!context.model.isXe) {
    context.needsXe(partOf(operand, 0, 1), mark, mark === "#" ? "use a WORD or a literal such as `=5`" : undefined);
  } else if (index) {
    const help = "only a plain address can be indexed";
    asm.error(index, "addressing-mode", `\`,X\` cannot be combined with \`${mark}\``, help);
  } else if (operand.text === mark) {
    asm.error(after(operand), "missing-value", `expected a symbol or a number after \`${mark}\``);
  } else return parseExpression(asm, operand, 1);
  return undefined;
}

function memoryOperand(context: Context, form: Instruction, statement: HeadedStatement): Encoder {
  const { asm, base } = context;
  const operands = checkedOperands(asm, statement, form.syntax, 1, 2);
  const operand = operands[0];
  const index = operands[1];
  if (!operand) return () => SIMPLE;
  if (index && index.kind !== "register") {
    const help = `write ${quoted(`${operand.text},X`)}`;
    asm.error(index, "addressing-mode", `only X can be the index, found ${quoted(index.text)}`, help);
  }
  const expression = target(context, operand, index);
  return (at) => {
    const { b, p, disp, address } = expression ? targetFields(context, form, expression, at, base) : SIMPLE;
    const { mark } = operand;
    return { n: Number(mark !== "#"), i: Number(mark !== "@"), x: index ? 1 : 0, b, p, disp, address };
  };
}

export function emitInstruction(context: Context, form: Instruction, statement: HeadedStatement): void {
  const read = form.format === 2 ? format2 : memoryOperand;
  const fields = form.operands.length === 0 ? () => SIMPLE : read(context, form, statement);
  context.asm.instruction(bodyOf(statement), form, fields);
}
