import { InstructionTable } from "@asmgrade/assembler";
import { type Form, type Instruction, RAW_FORMS } from "../forms.ts";
import { CONDITION_NAMES } from "../state.ts";

export function registerNumber(text: string): number | undefined {
  return /^r(?:[12]?\d|3[01])$/i.test(text) ? Number(text.slice(1)) : undefined;
}

export function conditionNumber(text: string): number | undefined {
  const number = CONDITION_NAMES.indexOf(text.toLowerCase());
  return number < 0 ? undefined : number;
}

/** The words that mean something in source. */
export class Vocabulary {
  private readonly builtIn: InstructionTable<Form>;
  /** All that source can spell. */
  readonly table: InstructionTable<Form>;

  constructor(builtIn: readonly Instruction[], added: readonly Instruction[] = []) {
    this.builtIn = new InstructionTable([...builtIn, ...RAW_FORMS]);
    this.table = new InstructionTable([...builtIn, ...added, ...RAW_FORMS]);
  }

  formsOf(mnemonic: string): readonly Form[] {
    return this.table.named(mnemonic.toLowerCase());
  }

  /** What a word is, if no program may define it. An added instruction's name stays free for `.s inc 14`. */
  reservedAs(text: string): "instruction" | "register" | "condition" | undefined {
    if (this.builtIn.named(text.toLowerCase()).length > 0) return "instruction";
    if (registerNumber(text) !== undefined) return "register";
    return conditionNumber(text) === undefined ? undefined : "condition";
  }
}
