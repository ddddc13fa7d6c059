import type { Assembly } from "@asmgrade/assembler";
import { decodeBytes, hasErrors, InputError, splitLines } from "@asmgrade/base";
import type { Codec } from "@asmgrade/formats";
import { hexDump, type Machine } from "@asmgrade/machines";
import { paint, printable, type Style } from "@asmgrade/reports/terminal";
import { firstPassRows, symbolRows } from "./explain-first-pass.ts";
import { secondPassRows } from "./explain-second-pass.ts";

/** In the first of the formats that can hold the program. */
function objectFile(machine: Machine, { object }: Assembly, codecs: readonly Codec[]): [string, string[]] {
  const refusals: string[] = [];
  for (const codec of codecs) {
    try {
      const bytes = codec.write(object, machine.geometry);
      if (codec.binary) return [`The object file (${codec.name}, shown in hex)`, hexDump(bytes)];
      return [`The object file (${codec.name})`, splitLines(decodeBytes(bytes)).map((line) => printable(line))];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refusals.push(error.message);
    }
  }
  throw new InputError(refusals[0]);
}

/** The two passes, for a learner. With errors it stops after the symbol table, as pass 2 could only guess. */
export function explainPasses(machine: Machine, assembly: Assembly, codec: Codec | undefined, style: Style): string {
  const ink = paint(style);
  const parts: [string, string[]][] = [
    ["Pass 1: give each line an address, and record each symbol", firstPassRows(machine, assembly, ink)],
    ["The symbol table", symbolRows(machine, assembly, ink)],
  ];
  if (!hasErrors(assembly.diagnostics)) {
    parts.push(
      ["Pass 2: fill in each field, now that every symbol is known", secondPassRows(machine, assembly, ink)],
      objectFile(machine, assembly, codec ? [codec] : machine.codecs),
    );
  }
  return parts.map(([title, rows]) => `${ink.bold(title)}\n\n${rows.join("\n")}\n`).join("\n");
}
