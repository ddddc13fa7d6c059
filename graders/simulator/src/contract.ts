import { quoted, UsageError } from "@asmgrade/base";
import type { Assignment, SimulatorDefinition } from "@asmgrade/course/assignment";
import type { Codec } from "@asmgrade/formats";
import { findCodec, type Machine, showAddress } from "@asmgrade/machines";
import type { RunRequest } from "@asmgrade/sandbox";

const PLACEHOLDER = /\{\w*\}/g;
const PLACEHOLDERS = ["{image}", "{start}", "{steps}"];

/** How the assignment says that a student's simulator is started. */
export interface Contract {
  machine: Machine;
  codec: Codec;
  file: string;
  arguments: readonly string[];
  /** The simulator is told where to start. Otherwise it starts where the machine starts that image. */
  takesStart: boolean;
}

export function contractOf({ definition, file }: Assignment<SimulatorDefinition>, machine: Machine): Contract {
  const used = definition.arguments.flatMap((argument) => argument.match(PLACEHOLDER) ?? []);
  const unknown = used.find((name) => !PLACEHOLDERS.includes(name));
  if (unknown) throw file.errorAt(["arguments"], `has ${quoted(unknown)}; use ${PLACEHOLDERS.join(", ")}`);
  if (!used.includes("{steps}")) throw file.errorAt(["arguments"], "needs `{steps}`, as most tests never halt");
  try {
    const codec = findCodec(machine, definition.image.format);
    const takesStart = used.includes("{start}");
    return { machine, codec, file: definition.image.file, arguments: definition.arguments, takesStart };
  } catch (error) {
    throw error instanceof UsageError ? file.errorAt(["image", "format"], `is wrong: ${error.message}`) : error;
  }
}

/** What a simulator is given. */
export interface Input {
  image: Uint8Array;
  entry: number;
  /** Where they differ from the usual: how the start address is spelt, and the image's file. */
  startText?: string;
  file?: string;
}

export function requestFor(contract: Contract, input: Input, steps: number): RunRequest {
  const { image, entry, startText = showAddress(contract.machine, entry), file = contract.file } = input;
  const values: Record<string, string> = { "{image}": file, "{start}": startText, "{steps}": String(steps) };
  const args = contract.arguments.map((argument) => argument.replace(PLACEHOLDER, (name) => values[name] ?? name));
  return { args, files: { [file]: image } };
}
