import { directive, numberSlot, type Shape } from "../common/index.ts";
import { type Language, WORD } from "./language.ts";

/** Of the instructions that take a label, plain and indexed. */
export function instructionShapes({ mnemonics }: Language, label: string): Shape[] {
  const shape = (name: string, suffix: string): Shape => ({
    name,
    part: name,
    mnemonics,
    slots: [{ kind: "name", text: label }],
    write: (mnemonic, [operand]) => `${mnemonic} ${operand}${suffix}`,
  });
  return [shape("an instruction", ""), shape("an indexed instruction", ",X")];
}

/** Of the directives that take room. */
export const DATA_SHAPES: readonly Shape[] = [
  directive("WORD", "data", [numberSlot("a WORD", WORD)]),
  directive("BYTE", "data", [{ kind: "keyword", text: "X'0A'" }]),
  ...["RESB", "RESW"].map((name) => directive(name, "data", [{ kind: "number", text: "4" }])),
];
