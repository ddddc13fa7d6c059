import type { Assembler, Assembly } from "@asmgrade/assembler";
import type { Diagnostic } from "@asmgrade/base";
import type { ObjectFile } from "@asmgrade/formats";
import type { Line, LineReader } from "./lines.ts";

/** What a student is told. */
export interface Claim {
  id: string;
  /** One sentence, in the student's terms. */
  message: string;
  /** A way forward that does not give away the solution. */
  hint: string;
  /** What is still true when the evidence cannot tell this from a similar mistake. */
  broader?: Claim;
}

export interface Mistake extends Claim {
  /** How it shows: as a wrong output, as an invalid source accepted, or as a valid one refused. */
  shows: "output" | "layout" | "acceptance" | "refusal";
  /** The ways in which assemblers make it, the most usual first. */
  variations: readonly Variation[];
  /** It cannot be made without an output in this format, or without a source that matches this. */
  format?: string;
  needs?: RegExp;
  /** Its outputs are huge, so it is tried only on an assembler whose outputs are far too long. */
  isBulky?: boolean;
}

export type Engine = typeof Assembler;

/** A change wrapped round the reference assembler. Its parts are in the order in which they act. */
export interface Variation {
  /** A sentence that is added when the outputs single this variation out. */
  detail?: string;
  options?: Readonly<Record<string, string>>;
  /** Rewrites each line before it is read. */
  source?(line: Line): string;
  /** Whether a line makes the assembler give up. */
  refuses?(line: Line): boolean;
  /** A mixin. It is applied afresh for each source, so it may keep state. */
  engine?(Base: Engine, lineAt: LineReader): Engine;
  /** Stands round pass 1 of each line, which `read` carries out. */
  firstPass?(read: () => void, assembler: Assembler, line: Line): void;
  /** Whether an error goes unnoticed. */
  forgives?(error: Diagnostic, line: Line): boolean;
  object?(object: ObjectFile, assembly: Assembly): ObjectFile;
  /** Rewrites the text of the outputs in the formats named. A binary one has a character for each byte. */
  text?: Readonly<Record<string, (text: string, assembly: Assembly) => string>>;
}

/** Acts once pass 1 has given every label its value. */
export function afterFirstPass(act: (assembler: Assembler, lineAt: LineReader) => void): Variation {
  return {
    engine: (Base, lineAt) =>
      class extends Base {
        override endFirstPass(): void {
          super.endFirstPass();
          act(this, lineAt);
        }
      },
  };
}

/** Changes the statements once pass 2 has encoded them. */
export function afterSecondPass(change: (assembler: Assembler, lineAt: LineReader) => void): Variation {
  return {
    engine: (Base, lineAt) =>
      class extends Base {
        override secondPass(): void {
          super.secondPass();
          change(this, lineAt);
        }
      },
  };
}

export interface Catalogue {
  mistakes: readonly Mistake[];
  /** What statements promise of every source although the reference does without it. Shrinking keeps these. */
  essentials?: readonly RegExp[];
}

export function wrongOutput(id: string, message: string, hint: string, ...variations: Variation[]): Mistake {
  return { id, message, hint, shows: "output", variations };
}
