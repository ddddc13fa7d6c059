import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { sourceFeatures } from "../graders/assembler/src/generators/index.ts";
import { seededRandom } from "../graders/harness/src/random.ts";
import { machineNamed } from "../packages/machines/src/testing/machines.ts";
import { ROOT } from "./support/cli.ts";

const page = readFileSync(join(ROOT, "docs/graders/features.md"), "utf8");

function documented(heading) {
  const section = page.split("\n## ").find((text) => text.startsWith(`${heading}\n`));
  return Object.fromEntries([...section.matchAll(/^\| `(.+?)` .*\| ([\d +]+?) *\|$/gm)].map(([, ...row]) => row));
}

function countOf(feature) {
  const sources = feature.generate(seededRandom(1, feature.name));
  const twins = new Set(sources.flatMap(({ fault }) => fault?.mended ?? []));
  return twins.size > 0 ? `${sources.length} + ${twins.size}` : `${sources.length}`;
}

test.for([
  ["cr16", documented("CR16")],
  ["sic", documented("SIC")],
  ["sicxe", { ...documented("SIC"), "bad-syntax": "109 + 4", "bad-labels": "52 + 3", ...documented("SIC/XE") }],
  ["mips", documented("MIPS")],
  ["reptile", documented("Reptile")],
  ["s2", documented("S2")],
])("the manual lists the features of %s, and counts their sources", async ([name, counts]) => {
  const features = await sourceFeatures(machineNamed(name));
  expect(Object.fromEntries(features.map((feature) => [feature.name, countOf(feature)]))).toEqual(counts);
});
