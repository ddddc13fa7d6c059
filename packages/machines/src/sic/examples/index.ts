import type { Examples } from "../../machine.ts";
import addressing from "./addressing.asm?raw";
import count from "./count.asm?raw";
import scaffold from "./double.asm.hbs";
import factorial from "./factorial.asm?raw";
import greeting from "./greeting.asm?raw";

export const SIC_EXAMPLES: Examples = {
  scaffold,
  programs: [
    { name: "Print a greeting", source: greeting, output: "HELLO, SIC!" },
    { name: "Factorial", source: factorial, words: { RESULT: 720 } },
  ],
};

export const XE_EXAMPLES: Examples = {
  scaffold,
  programs: [
    { name: "Ways of addressing", source: addressing, words: { TOTAL: 255 } },
    { name: "Count the input", source: count, input: "one two three", output: "3" },
  ],
};
