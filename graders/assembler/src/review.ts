import type { TestDetail, TestResult } from "@asmgrade/harness/result";
import type { PlannedTest, Review } from "@asmgrade/native-grading";
import { responseOf } from "./assess.ts";
import { type Case, caseFor, sourcesOf } from "./cases.ts";
import type { Contract, Run } from "./contract.ts";
import { withPlace } from "./describe.ts";
import type { Behaviour, Diagnostician, Observation, Task } from "./diagnosis/index.ts";
import type { Examination } from "./examine.ts";

/** A submission that has been marked. */
interface Marked {
  contract: Contract;
  tests: readonly PlannedTest<Case>[];
  examination: Examination;
  results: readonly TestResult[];
}

export function taskOf({ machine, outputs }: Contract, tests: readonly PlannedTest<Case>[]): Task {
  const judgesLayout = tests.some(({ layoutOf }) => layoutOf);
  return { machine, outputs: outputs.map((output) => ({ ...output, layout: output.layout && judgesLayout })) };
}

/** Undefined for a run that says nothing of how the program assembles: one that was cut short, or half a refusal. */
function behaviourOf(contract: Contract, run: Run, source: Case["kind"]): Behaviour | undefined {
  if (run.ending.kind === "limit" || run.ending.kind === "not-run") return undefined;
  const { kind } = responseOf(contract, run, source);
  if (kind === "accepted") return { outcome: kind, outputs: run.outputs };
  if (source === "valid" || kind === "refused") return { outcome: "refused", outputs: [] };
  return kind === "broke" ? { outcome: "crashed", outputs: [] } : undefined;
}

function isRefused({ contract, examination }: Marked, source: string): boolean {
  const run = examination.runs.get(source);
  return run !== undefined && responseOf(contract, run, "invalid").kind === "refused";
}

/** The sources that a test failed by. An invalid one that was refused can fail only by its twin. */
function blamedSources(marked: Marked, content: Case | undefined): string[] {
  if (content?.kind !== "invalid") return content ? [content.source] : [];
  const sources = sourcesOf(content);
  const unrefused = sources.map(({ source }) => source).filter((source) => !isRefused(marked, source));
  if (unrefused.length > 0) return unrefused;
  return sources.flatMap(({ mended }) => {
    const run = mended === undefined ? undefined : marked.examination.runs.get(mended);
    return run && responseOf(marked.contract, run, "valid").kind !== "accepted" ? run.source : [];
  });
}

/** For each invalid source, what students may be told of its fault: no more than a hidden test's name says. */
function faultsOf(marked: Marked): Map<string, string | undefined> {
  const entries = marked.tests.flatMap(({ name, hidden, content }) => {
    if (content?.kind !== "invalid") return [];
    const sources = sourcesOf(content);
    const isLocal = !hidden && sources.some(({ source }) => isRefused(marked, source));
    return sources.map(({ source, fault }) => {
      const phrase = isLocal ? withPlace(fault) : fault.description;
      return [source, name.includes(fault.description) ? phrase : undefined] as const;
    });
  });
  return new Map(entries.toReversed());
}

/** Such a source tests only its own length, and our assembler takes long to imitate each mistake on it. */
const isHuge = (source: string) => source.length > 300_000;

function observationsOf(marked: Marked): Observation[] {
  const { contract, tests, examination, results } = marked;
  const failedNames = new Set(results.filter(({ status }) => status === "failed").map(({ name }) => name));
  const failed = tests
    .filter(({ name }) => failedNames.has(name))
    .map((test) => ({ ...test, blamed: blamedSources(marked, test.content) }));
  const faults = faultsOf(marked);
  const failsOnlyOnHuge = failed.every(({ blamed }) => blamed.length > 0 && blamed.every(isHuge));
  return [...examination.runs].flatMap(([source, run]): Observation[] => {
    if (isHuge(source) && !failsOnlyOnHuge) return [];
    const behaviour = behaviourOf(contract, run, faults.has(source) ? "invalid" : "valid");
    if (!behaviour) return [];
    const failures = failed.filter(({ blamed }) => blamed.includes(source));
    const layoutFailures = failed.filter(({ layoutOf }) => layoutOf?.some(({ content }) => content?.source === source));
    return [
      {
        source,
        hidden: run.hidden,
        behaviour,
        failures: failures.map(({ name }) => name),
        layoutFailures: layoutFailures.map(({ name }) => name),
        fault: faults.get(source),
      },
    ];
  });
}

async function detailOn({ contract, examination }: Marked, source: string): Promise<TestDetail | undefined> {
  const { verdict, layoutFault } = await examination.examine(caseFor(contract, source), false);
  return verdict.status === "failed" ? verdict.detail : layoutFault;
}

/** Names the mistakes behind a submission's failures, and shortens the source of one that it cannot explain. */
export async function review(marked: Marked, diagnostician: Diagnostician): ReturnType<Review> {
  const { contract, examination, results } = marked;
  const { diagnoses, shorter } = await diagnostician.diagnose({
    observations: observationsOf(marked),
    rerun: async (source, hidden) =>
      behaviourOf(contract, await examination.run(source, hidden), caseFor(contract, source).kind),
    async show(source) {
      const detail = await detailOn(marked, source);
      return { outcome: detail?.reason, replay: detail?.replay };
    },
  });
  const details = new Map<string, TestDetail>();
  for (const { name, detail, hidden } of results) {
    const source = shorter.get(name);
    const shrunk = source !== undefined && !hidden && (await detailOn(marked, source));
    if (!shrunk || !detail) continue;
    const help = "The source shown is the test's, cut down to the lines that it needs to fail in this way.";
    details.set(name, { ...shrunk, help: shrunk.help ?? help, behaviour: detail.behaviour });
  }
  return { diagnoses, details };
}
