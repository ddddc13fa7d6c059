import type { Examples } from "../../machine.ts";
import divisor from "./divisor.asm?raw";
import scaffold from "./double.asm.hbs";
import reverse from "./reverse.asm?raw";

export const EXAMPLES: Examples = {
  scaffold,
  programs: [
    { name: "Greatest common divisor", source: divisor, words: { result: 21 } },
    { name: "Reverse the input", source: reverse, input: "stressed", output: "desserts" },
  ],
};
