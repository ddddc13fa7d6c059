import type { FieldValues, InstructionForm, Operand, Token, TokenKind } from "@asmgrade/assembler";
import { joinUnits, type Span, splitUnits } from "@asmgrade/base";
import { refusing } from "./checks.ts";
import { hasOperand, type Line, respelled } from "./lines.ts";
import type { Claim, Mistake, Variation } from "./mistake.ts";
import { fieldNamed } from "./words.ts";

const RADIX: Claim = {
  id: "radix",
  message: "Your assembler reads some numbers in the wrong base.",
  hint: "Check which base your conversion uses for each way of writing a number.",
};

export function wrongRadix(message: string, variations: Variation[], more: Partial<Mistake> = {}): Mistake {
  return { ...RADIX, message, broader: RADIX, shows: "output", variations, ...more };
}

/** Reads the digits after `prefix` in another base. */
function reading(prefix: "0x" | "0b", radix: number): Variation {
  return {
    engine: (Base) =>
      class extends Base {
        override number(token: Token): number | undefined {
          const isMisread = token.text.toLowerCase().startsWith(prefix);
          return isMisread ? Number.parseInt(token.text.slice(2), radix) || 0 : super.number(token);
        }
      },
  };
}

/** On the lines whose mnemonic or directive matches `heads`. */
export function decimalAsHex(heads: RegExp): Variation {
  const misread = (text: string) => text.replace(/^(-?)(\d+)$/, (_, sign, n) => sign + Number.parseInt(n, 16));
  return { source: (line) => (heads.test(line.head) ? respelled(line, ["number"], misread) : line.text) };
}

export const DECIMAL_AS_HEX = wrongRadix("Your assembler reads decimal numbers as hexadecimal.", [decimalAsHex(/^/)]);

export const HEX_AS_DECIMAL = wrongRadix(
  "Your assembler reads the digits of a hexadecimal number as decimal.",
  [reading("0x", 10)],
  { needs: /0x/ },
);

export const BINARY_MISREAD = (["decimal", "hexadecimal"] as const).map((base) =>
  wrongRadix(
    `Your assembler reads the digits of a binary number as ${base}.`,
    [reading("0b", { decimal: 10, hexadecimal: 16 }[base])],
    { needs: /0b/ },
  ),
);

/** What conversions make of an 8 or a 9: they stop there, count it all the same, or give up. */
const OCTAL_READINGS: readonly ((digits: string) => string)[] = [
  (digits) => String(Number.parseInt(digits, 8)),
  (digits) => String([...digits].reduce((value, digit) => 8 * value + Number(digit), 0)),
  (digits) => (/[89]/.test(digits) ? "?" : String(Number.parseInt(digits, 8))),
];

function octal(read: (digits: string) => string, kinds: readonly TokenKind[]): Variation {
  return { source: (line) => respelled(line, kinds, (text) => text.replace(/(?<!\w)0\d+$/, read)) };
}

export const LEADING_ZERO_OCTAL = wrongRadix(
  "Your assembler reads a number with a leading zero as octal; `010` is ten.",
  OCTAL_READINGS.flatMap((read) => [octal(read, ["number", "register"]), octal(read, ["number"])]),
  { needs: /\s-?0\d/ },
);

type Fields<Name extends string> = Partial<FieldValues<Name>> | ((at: number) => Partial<FieldValues<Name>>);

function spilling(isAffected: (operand: Operand, line: Line) => boolean): Variation {
  return {
    engine: (Base, lineAt) =>
      class extends Base {
        private lineNumber = 0;

        override instruction<Name extends string>(span: Span, form: InstructionForm<Name>, fields: Fields<Name>): void {
          super.instruction(span, form, (at) => {
            this.lineNumber = span.line;
            return typeof fields === "function" ? fields(at) : fields;
          });
        }

        override encode(form: InstructionForm, fields: Partial<FieldValues>): number[] {
          const units = super.encode(form, fields);
          let word = joinUnits(units, this.geometry);
          for (const { field } of form.operands.filter((operand) => isAffected(operand, lineAt(this.lineNumber)))) {
            const value = fields[field] ?? 0;
            if (value < 0) word |= value << (fieldNamed(form, field)?.shift ?? 0);
          }
          return splitUnits(word, units.length, this.geometry);
        }
      },
  };
}

export const NEGATIVE_UNMASKED: Mistake = {
  id: "negative-unmasked",
  message: "A negative value is not cut to its field, so its sign bits overwrite the rest of the instruction.",
  hint: "Write out all the bits of -1 as your language holds it, and see which of them belong in the field.",
  shows: "output",
  variations: [
    spilling(() => true),
    spilling(({ kind }) => kind === "target"),
    spilling(({ kind }) => kind !== "target"),
    spilling((_, line) => hasOperand(line, "symbol")),
    spilling((_, line) => !hasOperand(line, "symbol")),
    spilling(({ kind }, line) => kind === "target" && !hasOperand(line, "symbol")),
  ],
};

export const NEGATIVE_LOST: Mistake = {
  id: "negative-lost",
  message: "Your assembler drops the minus sign of a negative number.",
  hint: "Follow `-2` from the text of the line to the value that you encode.",
  shows: "output",
  variations: [{ source: (line) => respelled(line, ["number"], (text) => text.replace("-", "")) }],
};

export const NEGATIVE_REFUSED = refusing(
  "negative-refused",
  "Your assembler refuses, or crashes on, negative numbers.",
  {
    refuses: (line) => hasOperand(line, "number", /-/),
  },
);
