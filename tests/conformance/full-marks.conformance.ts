import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { decodeText } from "../../packages/base/src/index.ts";
import { configure, findMachine, MACHINES } from "../../packages/machines/src/index.ts";
import { ROOT } from "../support/cli.ts";
import { faultsIn, ownOutputs } from "../support/own-output.ts";
import { scratch } from "../support/scratch.ts";

const FOLDER = process.env.CONFORMANCE ?? join(ROOT, "../shared/conformance");

const CASES = readdirSync(FOLDER)
  .filter((folder) => existsSync(join(FOLDER, folder, "cases.json")))
  .flatMap((folder) => {
    const { machine, cases } = JSON.parse(readFileSync(join(FOLDER, folder, "cases.json"), "utf8"));
    return cases.map((each) => ({ machine, ...each, folder }));
  })
  .filter(({ machine, reject }) => !reject && MACHINES.some(({ name }) => name === machine));

test.each(CASES)("$folder/$name: our outputs, and those that the case expects, earn full marks", async (each) => {
  const machine = configure(findMachine(each.machine), each.options);
  const read = (file) => readFileSync(join(FOLDER, each.folder, file));
  const { text } = decodeText(read(each.source), machine.dialect);
  const expected = Object.entries(each.outputs ?? {}).map(([format, file]) => ({
    format: { format },
    bytes: read(file),
  }));
  expect(await faultsIn(scratch(), machine, text, [...ownOutputs(machine, text), ...expected])).toEqual([]);
});
