import type { TextRules } from "@asmgrade/base";
import type { Geometry, Image, ObjectFile } from "@asmgrade/formats";
import type { Assembler } from "./assembler.ts";
import type { Passes } from "./assembly.ts";
import type { Statement } from "./statement.ts";
import type { SourceLine } from "./tokens.ts";

/** A machine's source language: all that the engine needs to know of it. */
export interface Dialect extends TextRules {
  geometry: Geometry;
  /** Whether a later statement may fill an address again. */
  allowsOverlap?: boolean;
  /** What an edit writes between operands. Default: a comma and a space. */
  separator?: string;
  /** How an edit writes the definition of a label. Default: a colon after it. */
  spellLabel?(name: string): string;
  /** Reads one line, with no knowledge of the others. */
  parse(line: SourceLine): Statement;
  /** Starts on one assembly. The emitter may keep state from statement to statement. */
  emitter(assembler: Assembler): Emitter;
}

export interface Emitter {
  /** Pass 1: tells the assembler what the statement defines and emits, or what is wrong with it. */
  emit(statement: Statement): void;
  /** The last act of pass 1, for what the end of the source implies. */
  endOfSource?(lines: readonly string[]): void;
  /** Between the passes, when every label has its address. */
  afterLayout?(): void;
  /** After pass 2. Without it, the object is one module of the emitted units. */
  output?(passes: Passes): { object: ObjectFile; image: Image };
}
