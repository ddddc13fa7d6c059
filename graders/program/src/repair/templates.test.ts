import { configure, findMachine, MACHINES } from "@asmgrade/machines";
import { expect, test } from "vitest";
import { MEMORY } from "./effects.ts";
import { templatesOf } from "./templates.ts";

const templatesOn = (name) => templatesOf(configure(findMachine(name)));
const named = (name, key) => templatesOn(name).find((template) => template.key === key);

test.each(MACHINES.map(({ name }) => name))("every instruction of %s has a template", (name) => {
  const heads = new Set(templatesOn(name).map(({ head }) => head));
  const rows = configure(findMachine(name)).instructions.filter(
    ({ unnamed, fixed }) => !unnamed && Object.keys(fixed).length > 0,
  );
  expect(rows.map(({ mnemonic }) => mnemonic).filter((mnemonic) => !heads.has(mnemonic))).toEqual([]);
});

test.each([
  ["sicxe", "LDA", ["<value>", "<value>x", "#<value>", "@<value>"]],
  [
    "s2",
    "ld",
    ["<register><value>", "<register>@<value><register>", "<register>#<value>", "<register>+<register><register>"],
  ],
  ["s2", "jmp", ["always", "eq", "neq", "lt", "le", "ge", "gt"].map((condition) => `${condition}<value>`)],
  ["mips", "lw", ["<register><value>(<register>)"]],
])("on %s, the modes and keywords of %s are learnt from the table", (name, head, patterns) => {
  const found = templatesOn(name).filter((template) => template.head === head);
  expect(found.map(({ pattern }) => pattern).sort()).toEqual(patterns.toSorted());
});

test.each([
  ["mips", "sw <register><value>(<register>)", { reads: [1, 0], writes: [MEMORY], jumps: "never" }],
  ["mips", "lis <register>", { writes: [0], takesLiteral: true }],
  ["mips", "jalr <register>", { reads: [0], writes: [31], jumps: "always" }],
  ["mips", "bne <register><register><value>", { jumps: "sometimes" }],
  ["reptile", "inc <register>", { reads: [0], writes: [0, 8] }],
  ["sic", "jgt <value>", { reads: [3], jumps: "sometimes" }],
  ["s2", "trap stop<register>", { reads: [], jumps: "always" }],
])("on %s, running shows what %s does", (name, key, effects) => {
  expect(named(name, key).effects).toMatchObject(effects);
});
