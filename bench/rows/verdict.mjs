import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { bundleForNode } from "../../scripts/bundle.mjs";
import { demand, medians, ROOT, showCount, timed } from "../measure.mjs";
import { RELEASE, releaseFolder } from "../release.mjs";
import { PADDING } from "../workloads/verdicts.mjs";

const EDITS = 40_000;
const LEAST_RATE = 20_000;
const MODULES = [
  "graders/harness/src/index.ts",
  "graders/program/src/core/outcome.ts",
  "graders/program/src/core/program.ts",
  "graders/program/src/core/suite.ts",
  "graders/program/src/plan/plan.ts",
  "packages/assembler/src/index.ts",
  "packages/course/src/assignment/index.ts",
];

/** Bundles the workload with a checkout's sources, as no command does this work alone. */
async function workloadFor(checkout, file) {
  const from = (path) => `from ${JSON.stringify(path)};\n`;
  writeFileSync(`${file}-api.mjs`, MODULES.map((path) => `export * ${from(join(checkout, path))}`).join(""));
  const imports = `import * as api ${from(`${file}-api.mjs`)}import { printVerdictRate } ${from(join(ROOT, "bench/workloads/verdicts.mjs"))}`;
  writeFileSync(`${file}.mjs`, `${imports}printVerdictRate(api, ...process.argv.slice(2));`);
  await bundleForNode(`${file}.mjs`, `${file}.cjs`);
  return (name, count) => {
    // Both get the release's assignments, which both can read.
    const folder = join(releaseFolder(), "assignments", name);
    const source = readFileSync(join(folder, "private/solution.asm"), "utf8");
    return JSON.parse(timed([process.execPath, `${file}.cjs`, folder, name, source, String(count)]).stdout);
  };
}

async function measure({ folder, runs, size }) {
  const workloads = [
    await workloadFor(ROOT, join(folder, "ours")),
    await workloadFor(releaseFolder(), join(folder, "release")),
  ];
  return Object.keys(PADDING).map((name) => {
    let first;
    const rateOf = (workload) => () => {
      const found = workload(name, Math.ceil(EDITS * size));
      first ??= found;
      demand(found.verdicts.includes(false), `no edit of ${name}'s solution fails`);
      demand(String(found.verdicts) === String(first.verdicts), `the verdicts on ${name} differ from the release's`);
      return Math.round(found.rate);
    };
    const [ours, release] = medians(runs, workloads.map(rateOf));
    return {
      work: `Edit one line of 40 and get a verdict, ${first.machine}`,
      figure: `${showCount(ours)} a second`,
      peer: `${RELEASE} ${showCount(release)} a second`,
      target: `≥ ${showCount(LEAST_RATE)}`,
      holds: ours >= LEAST_RATE,
    };
  });
}

export const verdict = { measure };
