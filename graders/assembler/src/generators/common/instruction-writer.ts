import type { InstructionForm, Operand } from "@asmgrade/assembler";
import type { Random } from "@asmgrade/harness/random";
import { shuffledCycle, times, valuesIn } from "@asmgrade/native-grading/features";

/** How a machine's source spells an instruction. */
export interface Spelling<Form extends InstructionForm> {
  register(number: number): string;
  /** `operands` are in the order of the form's. */
  instruction(form: Form, operands: readonly string[]): string;
}

/** The texts to try for an operand that is no register. */
export type Values = (operand: Operand) => readonly (string | number)[];

const isRegister = ({ kind }: Operand) => kind === "register";
const pairCount = ({ range }: Operand) => (range.max + 1) / 2;

/** Writes instructions from the rows of a machine's table. */
export class InstructionWriter<Form extends InstructionForm> {
  constructor(
    private readonly random: Random,
    private readonly spelling: Spelling<Form>,
  ) {}

  /** One instruction whose registers all differ, so that swapped fields show. `value` fills its other operands. */
  one(form: Form, value: string | number = 1): string {
    return this.spelling.instruction(form, this.operands(form, value));
  }

  /** For a test of something else: one low register fills every field, so that faults in the fields do not show. */
  neutral(form: Form, value: string | number = 1): string {
    const register = this.spelling.register(this.random.integer(1, 3));
    const operands = form.operands.map((operand) => (isRegister(operand) ? register : String(value)));
    return this.spelling.instruction(form, operands);
  }

  /** Like `one`, with the operand at `index` replaced. */
  withOperand(form: Form, index: number, text: string | number): string {
    return this.spelling.instruction(form, this.operands(form, 1).with(index, String(text)));
  }

  /** Each form with each of its values. */
  withValues(forms: readonly Form[], values: Values): string[] {
    return forms.flatMap((form) => {
      const operand = form.operands.find((candidate) => !isRegister(candidate));
      return operand ? values(operand).map((value) => this.one(form, value)) : [];
    });
  }

  /** Puts every register in every field. Each form sees the first and the last, and each bit both set and clear. */
  sweep(forms: readonly Form[], values: Values = () => []): string[] {
    const cycles = new Map<string, () => number>();
    const cycleFor = (operand: Operand) => {
      const cycle =
        cycles.get(operand.field) ?? shuffledCycle(this.random, valuesIn({ min: 0, max: pairCount(operand) - 1 }));
      cycles.set(operand.field, cycle);
      return cycle;
    };
    const sharing = ({ field }: Operand) => forms.filter((form) => form.operands.some((own) => own.field === field));
    return forms.flatMap((form) => {
      const pairs = Math.max(
        ...form.operands.map((operand) =>
          Math.ceil(isRegister(operand) ? pairCount(operand) / sharing(operand).length : values(operand).length / 2),
        ),
      );
      const columns = form.operands.map((operand) =>
        isRegister(operand)
          ? this.registerColumn(operand, times(pairs, cycleFor(operand)))
          : times(2 * pairs, shuffledCycle(this.random, values(operand))).map(String),
      );
      const rows = times(2 * pairs, (row) => columns.map((column) => column[row] ?? ""));
      const distinct = this.operands(form, 0).map((text, index) =>
        form.operands[index]?.kind === "register" ? text : (columns[index]?.[0] ?? text),
      );
      const ends = (["min", "max"] as const).map((end) =>
        form.operands.map((operand, index) =>
          isRegister(operand) ? this.spelling.register(operand.range[end]) : (distinct[index] ?? ""),
        ),
      );
      return [distinct, ...rows, ...ends].map((operands) => this.spelling.instruction(form, operands));
    });
  }

  /** Each low register with its complement. */
  private registerColumn({ range }: Operand, lows: readonly number[]): string[] {
    return this.random.shuffle(lows.flatMap((low) => [low, range.max - low])).map(this.spelling.register);
  }

  private operands(form: Form, value: string | number): string[] {
    const taken: number[] = [];
    return form.operands.map((operand) => {
      if (!isRegister(operand)) return String(value);
      const number = this.random.pick(valuesIn(operand.range).filter((free) => !taken.includes(free)));
      taken.push(number);
      return this.spelling.register(number);
    });
  }
}

export function hasOnlyRegisters({ operands }: InstructionForm): boolean {
  return operands.every(isRegister);
}

/** The form with this syntax, or the first with this mnemonic. */
export function formNamed<Form extends InstructionForm>(forms: readonly Form[], name: string): Form {
  const form = forms.find(({ mnemonic, syntax, unnamed }) => !unnamed && (mnemonic === name || syntax === name));
  if (!form) throw new Error(`the instruction table has no ${name}`);
  return form;
}
