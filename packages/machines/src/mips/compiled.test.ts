import fc from "fast-check";
import { test } from "vitest";
import { assembled, assertWaysAgree, machineNamed } from "../testing/machines.ts";

const mips = machineNamed("mips");

// Only a second store to a page is compiled.
test("both ways of running agree on many stores to a few pages, the code's own among them", () => {
  const ADD_ONE = 0x00641820;
  const programs = fc.array(fc.nat(150), { minLength: 8, maxLength: 20 }).map((words) => {
    const source = `${words.map((word) => `sw $1, ${4 * word}($0)`).join("\n")}\njr $0`;
    return { program: mips.load({ assembly: assembled(mips, source) }), registers: [0, ADD_ONE, 0, 0, 1] };
  });
  assertWaysAgree(mips, programs);
});
