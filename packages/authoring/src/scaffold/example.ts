import { assemble } from "@asmgrade/assembler";
import { hasErrors, UsageError } from "@asmgrade/base";
import type { Machine } from "@asmgrade/machines";
import { filled } from "../template.ts";
import cr16 from "./examples/cr16.asm.hbs";
import mips from "./examples/mips.asm.hbs";
import reptile from "./examples/reptile.asm.hbs";
import s2 from "./examples/s2.asm.hbs";
import sic from "./examples/sic.asm.hbs";

/** A program that stores twice the word at VALUE in RESULT, at three stages. */
export interface Example {
  right: string;
  /** It stores the word as it is. */
  wrong: string;
  starter: string;
}

/** In whichever source language the machine reads, so that a variant or an extension of a machine needs none. */
export function exampleFor({ name, dialect }: Machine): Example {
  for (const template of [cr16, mips, reptile, s2, sic]) {
    const right = filled(template, { copies: true, doubles: true });
    if (hasErrors(assemble(right, dialect).diagnostics)) continue;
    return { right, wrong: filled(template, { copies: true }), starter: filled(template, {}) };
  }
  throw new UsageError(
    `${name} has a source language of its own, in which there is no example program to start from; ` +
      "scaffold for a built-in machine, then change `machine` and the sources",
  );
}
