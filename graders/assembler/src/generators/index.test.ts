import { configure } from "@asmgrade/machines";
import { machineFromModule } from "@asmgrade/machines/toolkit";
import { expect, test } from "vitest";
import { machineNamed } from "../../../../packages/machines/src/testing/machines.ts";
import { catalogueOf } from "../mistakes/catalogue.ts";
import { sourceFeatures } from "./index.ts";
import { seeded } from "./testing/choosers.ts";

async function exampleMachine(folder) {
  const url = new URL(`../../../../docs/examples/${folder}/machine.mjs`, import.meta.url);
  return configure(await machineFromModule(folder, () => import(url.href)));
}

const idsOf = async (machine) => (await catalogueOf(machine)).mistakes.map(({ id }) => id);

test("a variant keeps its family's catalogue and generators, which use its own table", async () => {
  const variant = await exampleMachine("s2-max");
  const control = (await sourceFeatures(variant)).find(({ name }) => name === "control");
  expect(control.generate(seeded(1))[0].text).toMatch(/^ +max r\d+ /m);
  expect(await idsOf(variant)).toEqual(await idsOf(machineNamed("s2")));
});

test("a machine of no known family has no generators, and the mistakes of any assembler", async () => {
  const machine = await exampleMachine("pebble");
  expect(await sourceFeatures(machine)).toEqual([]);
  expect(await idsOf(machine)).toContain("undefined-label");
});
