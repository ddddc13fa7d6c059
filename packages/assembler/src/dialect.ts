import type { TextRules } from "@asmgrade/base";
import type { Geometry, Image, ObjectFile } from "@asmgrade/formats";
import type { Assembler } from "./assembler.ts";
import type { Passes } from "./assembly.ts";
import type { Highlighted, SourceLine } from "./tokens.ts";

/** A machine's source language: all that the engine needs to know of it. */
export interface Dialect extends TextRules {
  geometry: Geometry;
  /** Whether a later statement may fill an address again. */
  allowsOverlap?: boolean;
  /** Starts on one source. The parser may keep state from line to line. */
  parser(assembler: Assembler): Parser;
  highlight(line: string): Highlighted;
}

export interface Parser {
  /** Pass 1: tells the assembler what the line defines and emits. */
  line(line: SourceLine): void;
  /** The last act of pass 1, for what the end of the source implies. */
  endOfSource?(lines: readonly string[]): void;
  /** Between the passes, when every label has its address. */
  afterLayout?(): void;
  /** After pass 2. Without it, the object is one module of the emitted units. */
  output?(passes: Passes): { object: ObjectFile; image: Image };
}
