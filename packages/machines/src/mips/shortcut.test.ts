import { assemble, SOURCE_LIMITS, symbolValues } from "@asmgrade/assembler";
import fc from "fast-check";
import { expect, test } from "vitest";
import { machineNamed, mutationsOf } from "../testing/machines.ts";
import { showOperands } from "./instructions.ts";

const mips = machineNamed("mips");

/** Whether the shortcut took the source. If it did, the full assembler must agree. */
function isTaken(source) {
  const quick = mips.shortcut(source);
  if (!quick) return false;
  const full = assemble(source, mips.dialect);
  expect(full.diagnostics).toEqual([]);
  expect(quick).toEqual({ object: full.object, image: full.image, symbols: symbolValues(full) });
  expect([...quick.symbols.keys()]).toEqual([...full.symbols.keys()]);
  return true;
}

const number = fc.constantFrom("0", "-0", "017", "-32768", "32767", "0x8000", "0xFfFf");
const SOUND = {
  register: fc.nat(31).map((register) => `$${register}`),
  number,
  target: fc.oneof(number, fc.constantFrom("top", "add", "End9")),
};
const statement = fc.oneof(
  fc.constantFrom(...mips.instructions).chain(({ mnemonic, shape, operands }) =>
    fc.tuple(...operands.map(({ kind }) => SOUND[kind])).map((texts) => {
      return `${mnemonic}\t${showOperands(shape, (operand) => texts[operands.indexOf(operand)])}`;
    }),
  ),
  fc.oneof(SOUND.target, fc.constantFrom("4294967295", "-2147483648", "0xffffffff")).map((text) => `.word ${text}`),
  fc.constantFrom("", " ; é: add $1"),
);
const lines = fc.array(statement, { maxLength: 8 }).map((statements) => statements.join(" ;\n "));
const sources = fc.tuple(lines, lines).map(([first, second]) => `top:add: ${first}\n${second}\nEnd9:`);

test("the shortcut takes sound sources, and agrees with the full assembler", () => {
  fc.assert(fc.property(sources, isTaken));
});

test("whatever damaged source it takes is still sound", () => {
  fc.assert(
    fc.property(sources.chain(mutationsOf), (source) => void isTaken(source)),
    { numRuns: 1000 },
  );
});

test.for([
  "jr $32",
  "jr $1 jr $1",
  "jr $1\rjr $1",
  "; a\rb",
  "lw $1, 32768($1)",
  "lw $1, -32769($1)",
  "lw $1, 0x10000($1)",
  "a: lw $1, a($1)",
  ".word 4294967296",
  ".word -2147483649",
  ".word 0X1",
  ".word -0x1",
  ".word nowhere",
  "a: a:",
  "a_b:",
  ".import a",
  "constructor $1",
])("it leaves %j to the full assembler", (source) => expect(mips.shortcut(source)).toBeUndefined());

test("it keeps to the limits on a branch and on a line", () => {
  const branchOver = (words) => `beq $0, $0, far\n${"jr $0\n".repeat(words)}far:`;
  expect([32767, 32768].map((words) => mips.shortcut(branchOver(words)) !== undefined)).toEqual([true, false]);
  expect(mips.shortcut(`;${"x".repeat(SOURCE_LIMITS.lineLength)}`)).toBeUndefined();
});
