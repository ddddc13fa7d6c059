import { isBinary, LISTING, type Meaning, readOutput, SYMBOLS } from "@asmgrade/comparison";
import { decodeText, encodeText, plainSpacing } from "@asmgrade/formats";
import type { Machine } from "@asmgrade/machines";
import type { Sheet } from "./exercise.ts";

/** Gives each name the case that the source gives it, unless that would hide a second row for it. */
function withNamesAsOurs(meaning: Meaning, ours: Meaning["symbols"]): Meaning {
  const spellings = new Map([...ours.keys()].map((name) => [name.toLowerCase(), name]));
  const symbols = new Map<string, number>();
  for (const [typed, value] of meaning.symbols) {
    const name = ours.has(typed) ? typed : (spellings.get(typed.toLowerCase()) ?? typed);
    symbols.set(meaning.symbols.has(name) || symbols.has(name) ? typed : name, value);
  }
  return { ...meaning, symbols };
}

/** What only warns a loader, such as records that contradict each other, is a fault in an answer. */
function withWarningsAsErrors(meaning: Meaning): Meaning {
  return { ...meaning, diagnostics: meaning.diagnostics.map((diagnostic) => ({ ...diagnostic, severity: "error" })) };
}

const errorCount = ({ diagnostics }: Meaning) => diagnostics.filter(({ severity }) => severity === "error").length;

const unitCount = ({ object }: Meaning) =>
  object.modules.flatMap(({ segments }) => segments).reduce((sum, { units }) => sum + units.length, 0);

/** How much of a file reads as this kind of answer, right or wrong. */
export function recognised({ expected }: Sheet, meaning: Meaning): number {
  return unitCount(meaning) + [...meaning.symbols.keys()].filter((name) => expected.meaning.symbols.has(name)).length;
}

/** Reads a file with the spacing and case that people type. */
export function readTyped(machine: Machine, { expected }: Sheet, bytes: Uint8Array): Meaning {
  const { format } = expected;
  const asTyped = readOutput(machine, format, bytes);
  if (format.format === SYMBOLS) return withNamesAsOurs(asTyped, expected.meaning.symbols);
  const { text } = decodeText(bytes);
  if (format.format === LISTING || isBinary(machine, format) || text === undefined || errorCount(asTyped) === 0) {
    return withWarningsAsErrors(asTyped);
  }
  // People set a record's fields apart to check them.
  const closedUp = readOutput(machine, format, encodeText(plainSpacing(text).replace(/[ \t]+/g, "")));
  const isBetter = errorCount(closedUp) < errorCount(asTyped) || unitCount(closedUp) > unitCount(asTyped);
  return withWarningsAsErrors(isBetter ? closedUp : asTyped);
}
