import type { Examples } from "../../machine.ts";
import scaffold from "./double.asm.hbs";
import multiply from "./multiply.asm?raw";
import sum from "./sum.asm?raw";

export const EXAMPLES: Examples = {
  scaffold,
  programs: [
    { name: "Sum a table", source: sum, words: { TOTAL: 100 } },
    { name: "Multiply in a subroutine", source: multiply, words: { RESULT: 253 } },
  ],
};
