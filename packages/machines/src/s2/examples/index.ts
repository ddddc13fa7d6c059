import type { Examples } from "../../machine.ts";
import scaffold from "./double.asm.hbs";
import greeting from "./greeting.asm?raw";
import squares from "./squares.asm?raw";

export const EXAMPLES: Examples = {
  scaffold,
  programs: [
    { name: "Print squares", source: squares, output: "1 4 9 16 25 36 49 64 " },
    { name: "Print a greeting", source: greeting, output: "Hello!" },
  ],
};
