// Calls on a machine whose code lies apart from its sparse data, and whose arguments and result go on the stack.
import { expect, test } from "vitest";
import { DATA, STACK_END, TOP, testMachine } from "../../../../packages/machines/src/testing/test-machine.ts";
import { describeCase } from "../explain/failure.ts";
import { Program } from "./program.ts";
import { startCase } from "./start.ts";

const rules = { maxSteps: 1000, fill: "zero", convention: testMachine.convention };
const programOf = (text) => new Program(testMachine, "f.asm", text.replaceAll("; ", "\n"));

function caseOf({ set, call, expect } = {}) {
  const nothing = { registers: {}, memory: {} };
  return {
    set: { ...nothing, ...set },
    call: { label: "f", arguments: [1, 20, 300], ...call },
    expect: { ...nothing, result: 341, ...expect },
  };
}

function described(text, parts) {
  const testCase = caseOf(parts);
  return describeCase(programOf(text), rules, { cases: [testCase] }, testCase);
}

// The first argument, twice the second, and the third.
const SUM = "f: lw r2 sp 0; add r1 r2; add r1 r2; lw r2 sp 4; add r1 r2";
const RETURN = "addi sp sp -4; sw r1 sp 0; jr ra";

test.each([
  [`${SUM}; ${RETURN}`, {}, undefined],
  [`${SUM}; ${RETURN}`, { expect: { convention: true, initialised: true } }, undefined],
  [`${SUM}; ${RETURN}`, { set: { registers: { sp: TOP + 64 } } }, undefined],
  [`f: ${RETURN}`, {}, "`result` should be 0x00000155 (341), but is 0x00000001 (1). The value came through line 2."],
  [
    `${SUM}; sw r1 sp -4; jr ra`,
    {},
    "The stack pointer `sp` ends 4 higher than the place for the result. Nothing wrote it.",
  ],
  [
    `${SUM}; sw r1 sp -4; addi sp sp 4; sw r1 sp 0; jr ra`,
    { expect: { result: undefined, convention: true } },
    "The stack pointer `sp` ends 8 higher than the place for the result. The value came through line 7.",
  ],
  [
    `${SUM}; ${RETURN}`,
    { set: { registers: { sp: DATA + 4 } } },
    "The test cannot start: the stack has no room for 2 arguments at 0x0FFFFFFC.",
  ],
  [
    `${SUM}; ${RETURN}`,
    { set: { memory: { [DATA + 1020]: [1, 2] } } },
    "The test needs 2 words at `268436476`, which would lie outside memory.",
  ],
])("%s with %j", (source, parts, reason) => {
  expect(described(source, parts).reason).toBe(reason);
});

test("each earlier call has its own arguments, and the last call's where it gives none", () => {
  const keepsTotal = `${SUM}; lui r3 0x1000; lw r2 r3 8; add r1 r2; sw r1 r3 8; ${RETURN}`;
  const parts = { call: { after: [[2, 3, 4], [5]] }, expect: { result: 12 + 345 + 341 } };
  const { reason, inputs } = described(keepsTotal, parts);
  expect(reason).toBeUndefined();
  expect(inputs).toContainEqual({ name: "earlier call", value: "f(r1 = 2, 3, 4)" });
  expect(inputs).toContainEqual({ name: "on the stack", value: "[20, 300]" });
});

test("the return address is free in the memory for code, and a stack in that for data", () => {
  const convention = { ...rules.convention, stackPointer: "r5" };
  const { cpu } = startCase(programOf("f: jr ra"), { ...rules, convention }, caseOf());
  expect(cpu.returnAddress).toBe(255);
  expect(cpu.registers.get(5)).toBe(STACK_END - 16);
});
