import cr16Multiply from "./cr16/multiply.asm?raw";
import cr16Sum from "./cr16/sum.asm?raw";
import mipsDivisor from "./mips/divisor.asm?raw";
import mipsReverse from "./mips/reverse.asm?raw";
import reptileFibonacci from "./reptile/fibonacci.asm?raw";
import reptileMultiply from "./reptile/multiply.asm?raw";
import s2Greeting from "./s2/greeting.asm?raw";
import s2Squares from "./s2/squares.asm?raw";
import sicFactorial from "./sic/factorial.asm?raw";
import sicGreeting from "./sic/greeting.asm?raw";
import sicxeAddressing from "./sicxe/addressing.asm?raw";
import sicxeCount from "./sicxe/count.asm?raw";

export interface Example {
  name: string;
  source: string;
  input?: string;
}

const REPTILE = [
  { name: "Multiply by adding", source: reptileMultiply },
  { name: "Fibonacci numbers", source: reptileFibonacci },
];

const EXAMPLES: Record<string, readonly Example[]> = {
  cr16: [
    { name: "Sum a table", source: cr16Sum },
    { name: "Multiply in a subroutine", source: cr16Multiply },
  ],
  mips: [
    { name: "Greatest common divisor", source: mipsDivisor },
    { name: "Reverse the input", source: mipsReverse, input: "stressed" },
  ],
  reptile: REPTILE,
  "reptile-handout": REPTILE,
  s2: [
    { name: "Print squares", source: s2Squares },
    { name: "Print a greeting", source: s2Greeting },
  ],
  sic: [
    { name: "Print a greeting", source: sicGreeting },
    { name: "Factorial", source: sicFactorial },
  ],
  sicxe: [
    { name: "Ways of addressing", source: sicxeAddressing },
    { name: "Count the input", source: sicxeCount, input: "one two three" },
  ],
};

export function examplesFor(machine: string): readonly Example[] {
  return EXAMPLES[machine] ?? [];
}
