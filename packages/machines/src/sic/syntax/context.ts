import type { Assembler } from "@asmgrade/assembler";
import { quoted, type Span } from "@asmgrade/base";
import type { Model } from "../state.ts";
import { Evaluator } from "./evaluator.ts";
import type { Expression } from "./expression.ts";
import { LiteralPool } from "./literals.ts";
import { Names } from "./names.ts";
import { Sections } from "./sections.ts";

/** A BASE directive. Its value is known between the passes, unless it has an error. */
export interface Base {
  expression: Expression | undefined;
  value?: number;
}

/** What the statements of one source share. */
export class Context {
  readonly names: Names;
  readonly values: Evaluator;
  readonly literals: LiteralPool;
  readonly sections: Sections;
  /** The one in force. */
  base: Base | undefined;

  constructor(
    readonly asm: Assembler,
    readonly model: Model,
  ) {
    this.names = new Names(asm);
    this.values = new Evaluator(asm, this.names);
    this.literals = new LiteralPool(asm);
    this.sections = new Sections(asm, model, this.names, this.values);
  }

  needsXe(span: Span, written: string, instead?: string): void {
    const help = `${instead ? `${instead}, or ` : ""}assemble for the machine \`sicxe\``;
    this.asm.error(span, "unsupported", `${quoted(written)} exists only on SIC/XE`, help);
  }
}
