import { expect, test } from "vitest";
import { planTests } from "./plan.ts";

const SUPPLIER = {
  generators: new Map([["numbers", (random) => [{ name: "A number", load: () => random.integer(0, 2 ** 30) }]]]),
  hasLayout: () => true,
};

const GROUPS = [
  { name: "First", points: 1, generate: ["numbers"], instances: { hidden: 2 } },
  { name: "Second", points: 1, generate: ["numbers"], requires: ["First"] },
];

const plan = (options) =>
  planTests({}, GROUPS, { seed: 1, publicOnly: false, ...options }, SUPPLIER).flatMap(({ tests }) => tests);

test("every instance has its own name and its own random stream", () => {
  const tests = [...plan(), ...plan({ seed: 2 })];
  expect(new Set(tests.map(({ name }) => name)).size).toBe(5);
  expect(new Set(tests.map(({ content }) => content)).size).toBe(10);
});

test("a check has the same public tests, and no hidden content", () => {
  const withoutHidden = plan().map((test) => (test.hidden ? { ...test, content: undefined } : test));
  expect(plan({ publicOnly: true })).toEqual(withoutHidden);
});

test("a public test waits only for the public tests of a group", () => {
  const [open, hidden] = plan().slice(3);
  expect([open.requires, hidden.requires]).toEqual([["A number"], ["First"]]);
});
