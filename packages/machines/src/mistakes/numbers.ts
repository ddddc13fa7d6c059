import type { FieldValues, InstructionForm, Operand } from "@asmgrade/assembler";
import { joinUnits, splitUnits } from "@asmgrade/formats";
import { refusing } from "./checks.ts";
import { hasOperand, respelled } from "./lines.ts";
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

function reading(radixFor: (digits: string, radix: number) => number): Variation {
  return {
    engine: (Base) =>
      class extends Base {
        override number(digits: string, radix: 2 | 10 | 16): number {
          const wrong = radixFor(digits, radix);
          return wrong === radix ? super.number(digits, radix) : Number.parseInt(digits, wrong) || 0;
        }
      },
  };
}

export const DECIMAL_AS_HEX = wrongRadix("Your assembler reads decimal numbers as hexadecimal.", [
  {
    source: (line) =>
      respelled(line, "number", (text) => text.replace(/^(-?)(\d+)$/, (_, sign, n) => sign + Number.parseInt(n, 16))),
  },
]);

export const HEX_AS_DECIMAL = wrongRadix(
  "Your assembler reads the digits of a hexadecimal number as decimal.",
  [reading((_, radix) => (radix === 16 ? 10 : radix))],
  { needs: /0x/ },
);

export const LEADING_ZERO_OCTAL = wrongRadix(
  "Your assembler reads a number with a leading zero as octal; `010` is ten.",
  [reading((digits, radix) => (radix === 10 && /^-?0\d/.test(digits) ? 8 : radix))],
  { needs: /\s-?0\d/ },
);

function spilling(isAffected: (operand: Operand) => boolean): Variation {
  return {
    engine: (Base) =>
      class extends Base {
        override encode(form: InstructionForm, fields: Partial<FieldValues>): number[] {
          const { unitBits } = this.geometry;
          const units = super.encode(form, fields);
          let word = joinUnits(units, unitBits);
          for (const { field } of form.operands.filter(isAffected)) {
            const value = fields[field] ?? 0;
            if (value < 0) word |= value << (fieldNamed(form, field)?.shift ?? 0);
          }
          return splitUnits(word, units.length, unitBits);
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
  ],
};

export const NEGATIVE_LOST: Mistake = {
  id: "negative-lost",
  message: "Your assembler drops the minus sign of a negative number.",
  hint: "Follow `-2` from the text of the line to the value that you encode.",
  shows: "output",
  variations: [{ source: (line) => respelled(line, "number", (text) => text.replace("-", "")) }],
};

export const NEGATIVE_REFUSED = refusing(
  "negative-refused",
  "Your assembler refuses, or crashes on, negative numbers.",
  {
    refuses: (line) => hasOperand(line, "number", /-/),
  },
);
