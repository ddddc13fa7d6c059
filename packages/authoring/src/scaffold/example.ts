import { assemble } from "@asmgrade/assembler";
import { hasErrors, UsageError } from "@asmgrade/base";
import { MACHINES, type Machine } from "@asmgrade/machines";
import { filled } from "../templates.ts";

/** A program that stores twice the word at VALUE in RESULT, at three stages. */
export interface Example {
  right: string;
  /** It stores the word as it is. */
  wrong: string;
  starter: string;
}

/** In whichever source language the machine reads, so that a variant or an extension of a machine needs none. */
export function exampleFor({ name, dialect, definition }: Machine): Example {
  for (const template of [definition, ...MACHINES].flatMap(({ examples }) => examples?.scaffold ?? [])) {
    const right = filled(template, { copies: true, doubles: true });
    if (hasErrors(assemble(right, dialect).diagnostics)) continue;
    return { right, wrong: filled(template, { copies: true }), starter: filled(template, {}) };
  }
  throw new UsageError(
    `${name} has a source language of its own, in which there is no example program to start from; ` +
      "scaffold for a built-in machine, then change `machine` and the sources",
  );
}
