import { expect, test } from "vitest";
import { verdict } from "../testing/grading.ts";
import { isSettledBy } from "./ending-rules.ts";

const caseOf = (expected, more) => ({
  set: { registers: {}, memory: {} },
  expect: { registers: {}, memory: {}, ...expected },
  ...more,
});
const HALTED = { passed: true, steps: 5, ending: { stop: { reason: "halt", kind: "end" } } };

test.each([
  [{ stopBy: ["end"] }, {}, true],
  [{ stopBy: ["end"], steps: 5, stop: "halt" }, { registers: { r1: 1 } }, true],
  [{ stopBy: ["instruction"] }, {}, false],
  [{ steps: 4 }, {}, false],
  [{ steps: 5, stop: "fault" }, {}, false],
  [{ steps: 5 }, { stop: "any" }, false],
  [{ steps: 5 }, { convention: true }, false],
  [{ steps: 5, registers: { r1: 0 } }, {}, false],
  [{ steps: 5, memory: { L: [0] } }, {}, false],
  [{ steps: 5, unchanged: [100] }, {}, false],
])("the rule %j, over a case that expects %j, is settled by its run: %s", (rule, condition, isSettled) => {
  expect(isSettledBy(caseOf(rule, { onlyIf: caseOf(condition) }), HALTED, { fill: "zero" })).toBe(isSettled);
});

test("a rule that the run does not settle is still judged", async () => {
  const under = (rule) =>
    verdict("movi 1, r2\nmovi 2, r3", [{ everyCase: true, expect: rule }, { expect: { registers: { r2: 1 } } }]);
  expect(await under({ steps: 2, stopBy: ["end"] })).toBe("passed");
  expect(await under({ steps: 1 })).toContain("at most 1 step");
  expect(await under({ stopBy: ["jump-to-itself"] })).not.toBe("passed");
});
