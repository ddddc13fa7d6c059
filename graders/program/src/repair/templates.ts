import {
  endOf,
  type FieldValues,
  type InstructionForm,
  pack,
  partOf,
  type Statement,
  type Token,
} from "@asmgrade/assembler";
import { splitUnits } from "@asmgrade/base";
import type { Machine } from "@asmgrade/machines";
import { type Effects, effectsOf } from "./effects.ts";

/** A place in a statement's operands that holds a register, or else a number, a name or an expression. */
export interface Slot {
  kind: "register" | "value";
  token: Token;
}

/** One way to write an instruction: its mnemonic with its addressing mode and keywords, and slots for the rest. */
export class Template {
  /** The text around the slots. */
  readonly pieces: readonly string[];
  /** Equal for templates that differ only in their mnemonics. */
  readonly pattern: string;
  readonly head: string;
  private known: Effects | undefined;

  /** `slots` and `units` are those of the example. Its registers show which slots are read and which are written. */
  constructor(
    private readonly machine: Machine,
    { head, operands, source }: Statement,
    readonly slots: readonly Slot[],
    private readonly units: readonly number[],
    private readonly form: InstructionForm | undefined,
  ) {
    const [first, last] = [operands[0], operands.at(-1)];
    const cuts = first && last ? [first.column - 1, ...slots.flatMap(edgesOf), endOf(last)] : [0, 0];
    this.pieces = Array.from({ length: slots.length + 1 }, (_, at) =>
      source.text.slice(cuts[2 * at], cuts[2 * at + 1]),
    );
    this.head = head?.text ?? "";
    this.pattern = this.operandText(slots.map(({ kind }) => `<${kind}>`))
      .replace(/[\s,]/g, "")
      .toLowerCase();
  }

  get group(): string | undefined {
    return this.form?.group;
  }

  get isAdded(): boolean {
    return this.form?.added === true;
  }

  get key(): string {
    return `${this.head.toLowerCase()} ${this.pattern}`;
  }

  /** Of the example. */
  get effects(): Effects {
    this.known ??= effectsOf(this.machine, this.units);
    return this.known;
  }

  operandText(texts: readonly string[]): string {
    return this.pieces.reduce((text, piece, index) => text + texts[index - 1] + piece);
  }
}

const edgesOf = ({ token }: Slot) => [token.column - 1, endOf(token)];

/**
 * With no form, as for data or a pseudo-instruction, the tokens' own kinds decide. A name that the program does not
 * define is one of the machine's words, and so is part of the template.
 */
export function slotsOf(statement: Statement, form: InstructionForm | undefined, isDefined: (name: string) => boolean) {
  const tokens = statement.operands.flatMap((operand) =>
    operand.kind === "memory" ? (operand.parts ?? []) : partOf(operand, operand.mark?.length ?? 0),
  );
  return tokens.flatMap((token, index): Slot | [] => {
    const kind = form ? form.operands[index]?.kind : token.kind;
    if (kind === undefined || kind === "keyword") return [];
    if (kind === "register") return { kind, token };
    return kind !== "target" && token.kind === "symbol" && !isDefined(token.text) ? [] : { kind: "value", token };
  });
}

const EXAMPLE_VALUE = 12;
/** A number with so few values may have a name for each. */
const MOST_KEYWORDS = 32;
const MOST_MODE_BITS = 6;

/** The values to try in each field that an operand fills, or that is a single bit which may choose a mode. */
function choicesOf({ fields, fixed, operands }: InstructionForm): [name: string, values: number[]][] {
  let registers = 0;
  const ofOperands = operands.map(({ field, kind, range: { min, max } }): [string, number[]] => {
    if (kind === "register") return [field, [Math.min(max, min + registers++)]];
    const isKeyword = kind === "keyword" || (min === 0 && max < MOST_KEYWORDS);
    return [field, isKeyword ? Array.from({ length: max + 1 }, (_, value) => value) : [Math.min(EXAMPLE_VALUE, max)]];
  });
  const isFree = (name: string) => fixed[name] === undefined && !operands.some(({ field }) => field === name);
  const modeBits = fields.filter(({ name, bits, pieceOf }) => bits === 1 && !pieceOf && isFree(name));
  return [...ofOperands, ...modeBits.slice(0, MOST_MODE_BITS).map(({ name }): [string, number[]] => [name, [0, 1]])];
}

function examplesOf(form: InstructionForm): FieldValues[] {
  return choicesOf(form).reduce<FieldValues[]>(
    (all, [name, values]) => all.flatMap((fields) => values.map((value) => ({ ...fields, [name]: value }))),
    [{}],
  );
}

const known = new WeakMap<Machine, Template[]>();

/** Every way to write each row of a machine's table, learnt from how the machine itself disassembles examples. */
export function templatesOf(machine: Machine): readonly Template[] {
  const kept = known.get(machine);
  if (kept) return kept;
  const [texts, byKey] = [new Set<string>(), new Map<string, Template>()];
  for (const form of machine.instructions.filter(({ unnamed }) => !unnamed)) {
    for (const fields of examplesOf(form)) {
      const units = splitUnits(pack(form, fields), form.bits / machine.geometry.unitBits, machine.geometry);
      const text = machine.decode((address) => units[address], 0)?.text;
      if (text === undefined || texts.has(text)) continue;
      texts.add(text);
      const example = machine.dialect.parse({ number: 1, text: ` ${text}` });
      if (example.head?.text.toLowerCase() !== form.mnemonic.toLowerCase()) continue;
      const slots = slotsOf(example, form, () => false);
      const template = new Template(machine, example, slots, units, form);
      if (!byKey.has(template.key)) byKey.set(template.key, template);
    }
  }
  const templates = [...byKey.values()];
  known.set(machine, templates);
  return templates;
}
