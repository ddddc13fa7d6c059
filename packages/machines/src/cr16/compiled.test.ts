import fc from "fast-check";
import { test } from "vitest";
import { assembled, assertWaysAgree, machineNamed } from "../testing/machines.ts";

const cr16 = machineNamed("cr16");

test.for([
  ["a jump to itself", " movi 1, r1\n juc r1"],
  ["a jump to itself that is not taken", " movi 1, r1\n jeq r1\n addi 1, r2"],
  ["a call to itself", " movi 1, r1\n jal r2, r1"],
  ["running off the top of memory", " addi 1, r2\n .org 0xFFFE\nENTER: addi 1, r1\n jal r3, r4"],
])("both ways of running agree on %s", ([, source]) => {
  const program = cr16.load({ assembly: assembled(cr16, `${source}\n .end\n`) });
  assertWaysAgree(cr16, fc.constant({ program, registers: [] }), 20);
});
