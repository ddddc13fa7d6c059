import { type Assembler, after, partOf, type SourceOperand, spanning, type Token } from "@asmgrade/assembler";
import { type Complaint, counted, listed, quoted, type Span, unique } from "@asmgrade/base";
import type { Form } from "../forms.ts";
import { NO_COMMAS } from "./operands.ts";

export const LATER_VERSION = "belongs to S2.1 or S2.3, which number their opcodes differently from this S2";

type Mismatch = [Span, ...Complaint];

const isWellSpelt = ({ kind }: Token) => kind === "register" || kind === "number" || kind === "symbol";

/** Habits from other assembly languages, which would otherwise be reported as something less to the point. */
function foreignSpelling(mnemonic: string | undefined, operands: readonly SourceOperand[]): Mismatch | undefined {
  for (const token of operands) {
    if (isWellSpelt(token)) continue;
    const comma = token.text.indexOf(",");
    if (comma >= 0)
      return [partOf(token, comma, comma + 1), "unexpected-token", "expected a space, found `,`", NO_COMMAS];
    if (token.text === token.mark) {
      const help = "write the value straight after it; comments start with `;;`";
      return [token, "missing-value", `nothing is joined to this \`${token.text}\``, help];
    }
    if (token.text.startsWith("//")) return [token, "unexpected-token", "`//` starts no comment", "write `;;`"];
  }
  const [first, second] = operands;
  if (!first || !second || (mnemonic !== "trap" && mnemonic !== "st")) return undefined;
  const span = spanning(first, operands.at(-1));
  if (mnemonic === "trap" && second.mark === "#") {
    const help = "write the trap first: `trap print r1`";
    return [span, "unsupported", `\`trap\` with \`#\` ${LATER_VERSION}`, help];
  }
  if (mnemonic === "st" && first.kind === "register" && !first.mark) {
    const help = "write the address first and the stored register last: `st @2 r2 r1`";
    return [span, "unsupported", `\`st\` with the register first ${LATER_VERSION}`, help];
  }
  return undefined;
}

function mismatch(head: Token, operands: readonly SourceOperand[], forms: readonly Form[]): Mismatch {
  const syntaxes = forms.map(({ syntax }) => `\`${syntax}\``);
  const help = `write ${listed(syntaxes, "or")}`;
  const last = operands.at(-1) ?? head;
  const takes = (prefix: string, index: number) => forms.some((form) => form.operands[index]?.prefix === prefix);
  const misplaced = operands.find(({ mark }, index) => mark && !takes(mark, index));
  const counts = unique(forms.map((form) => form.operands.length)).sort();
  if (counts.includes(operands.length)) {
    const message = misplaced
      ? `${quoted(head.text)} takes no \`${misplaced.mark}\` here`
      : `these operands fit no form of ${quoted(head.text)}`;
    return [misplaced ?? spanning(operands[0] ?? head, last), "addressing-mode", message, help];
  }
  const most = Math.max(...counts);
  const extra = operands[most];
  const allowed = listed([...counts.slice(0, -1).map(String), counted(most, "operand")], "or");
  const lacksCondition = forms[0]?.mnemonic === "jmp" && operands.length === 1;
  const message = `${quoted(head.text)} takes ${allowed}, found ${operands.length}`;
  const countHelp = lacksCondition ? "write a condition and then a label: `jmp always loop`" : help;
  return [extra ? spanning(extra, last) : after(last), "operand-count", message, countHelp];
}

/** The form that the operands' number and marks show; undefined, with an error, when there is none. */
export function chooseForm(
  asm: Assembler,
  head: Token,
  operands: SourceOperand[],
  forms: readonly Form[],
): Form | undefined {
  const fits = (form: Form) =>
    form.operands.length === operands.length &&
    operands.every(({ mark = "" }, index) => mark === form.operands[index]?.prefix);
  const foreign = foreignSpelling(forms[0]?.mnemonic, operands);
  if (foreign) return asm.error(...foreign);
  return forms.find(fits) ?? asm.error(...mismatch(head, operands, forms));
}
