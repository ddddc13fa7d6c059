import type { Examples } from "../../machine.ts";
import scaffold from "./double.asm.hbs";
import fibonacci from "./fibonacci.asm?raw";
import multiply from "./multiply.asm?raw";

export const EXAMPLES: Examples = {
  scaffold,
  programs: [
    { name: "Multiply by adding", source: multiply, words: { area: 42 } },
    { name: "Fibonacci numbers", source: fibonacci, words: { table: [1, 1, 2, 3, 5, 8, 13, 21, 34, 55] } },
  ],
};
