import type { Range, Token } from "@asmgrade/assembler";
import type { Diagnostic, DiagnosticCode } from "@asmgrade/base";
import type { Machine } from "@asmgrade/machines";
import type { Line } from "./lines.ts";
import type { Claim, Mistake, Variation } from "./mistake.ts";

/** One comparison of a value with its range. */
export interface RangeCheck {
  value: number;
  range: Range;
  token: Token;
  line: Line;
}

export function isRegisterCheck({ instructions }: Machine, { range }: RangeCheck): boolean {
  return instructions.some(({ operands }) =>
    operands.some((own) => own.kind === "register" && own.range.what === range.what),
  );
}

/** Checks each value against the range that `rangeFor` gives, where it gives one. */
export function checkingAgainst(rangeFor: (check: RangeCheck) => Partial<Range> | undefined): Variation {
  return {
    engine: (Base, lineAt) =>
      class extends Base {
        override fit(value: number, range: Range, token: Token, found?: string, help?: string): number | undefined {
          const changed = rangeFor({ value, range, token, line: lineAt(token.line) });
          return super.fit(value, changed ? { ...range, ...changed } : range, token, found, help);
        }
      },
  };
}

export function forgiving(
  code: DiagnosticCode,
  isAffected: (line: Line, error: Diagnostic) => boolean = () => true,
): Variation {
  return { forgives: (error, line) => error.code === code && isAffected(line, error) };
}

export const RANGE_CHECK: Claim = {
  id: "range-check",
  message: "Your assembler accepts values that are outside their range.",
  hint: "Compare the exact value with both limits before you cut it to its field.",
};

export const ANY_VALUE = { min: Number.NEGATIVE_INFINITY, max: Number.POSITIVE_INFINITY };

export function wideRange(message: string, variations: Variation[]): Mistake {
  return { ...RANGE_CHECK, message, broader: RANGE_CHECK, shows: "acceptance", variations };
}

export function uncheckedRange(message: string, isUnchecked: (check: RangeCheck) => boolean): Mistake {
  return wideRange(message, [checkingAgainst((check) => (isUnchecked(check) ? ANY_VALUE : undefined))]);
}

export const ACCEPTS_INVALID: Claim = {
  id: "accepts-invalid",
  message: "Your assembler accepts a kind of source that it must refuse.",
  hint: "Find this case in the assignment's list of errors, and then the place in your program that should notice it.",
};

export function accepting(id: string, message: string, ...variations: Variation[]): Mistake {
  return { id, message, hint: ACCEPTS_INVALID.hint, broader: ACCEPTS_INVALID, shows: "acceptance", variations };
}

export const REFUSES_VALID: Claim = {
  id: "refuses-valid",
  message: "Your assembler refuses, or crashes on, a kind of source that is valid.",
  hint: "Run it on the smallest such source, and see which of your checks stops it.",
};

export function refusing(id: string, message: string, ...variations: Variation[]): Mistake {
  return { id, message, hint: REFUSES_VALID.hint, broader: REFUSES_VALID, shows: "refusal", variations };
}

export const NEVER_REFUSES: Mistake = {
  id: "never-refuses",
  message: "Your assembler never shows a refusal in the way that the assignment asks.",
  hint: "If it does notice errors, read again how the assignment says that one must be reported.",
  broader: ACCEPTS_INVALID,
  shows: "acceptance",
  variations: [{ forgives: () => true }],
};
