import { encodeText } from "@asmgrade/base";
import { seededRandom } from "@asmgrade/harness/random";
import type { PlannedTest } from "@asmgrade/native-grading";
import type { SourceFeature } from "@asmgrade/native-grading/features";
import { type Case, caseFor, sourcesOf } from "./cases.ts";
import { referenceFor } from "./comparison/index.ts";
import type { AssemblerUnderTest, Contract, Run } from "./contract.ts";
import type { Behaviour, Mistake } from "./diagnosis/index.ts";
import { Examination } from "./examine.ts";

/** Whether the assignment asks for what the mistake is in. Whether its tests catch it is for `verify` to find. */
export function canBeMade({ shows, needs }: Mistake, tests: readonly PlannedTest<Case>[]): boolean {
  if (shows === "acceptance" && !tests.some(({ content }) => content?.kind === "invalid")) return false;
  if (shows === "layout" && !tests.some(({ layoutOf }) => layoutOf)) return false;
  return !needs || tests.some(({ content }) => content && sourcesOf(content).some(({ source }) => needs.test(source)));
}

/**
 * Whether the outputs can show a mistake at all. The machine's own object format shows every one, but no symbol table
 * shows a wrong byte order, and no listing a wrong entry point.
 */
export async function canBeSeen(
  contract: Contract,
  features: readonly SourceFeature[],
  mistake: Mistake,
  behave: (source: string) => Behaviour,
): Promise<boolean> {
  const { machine, outputs } = contract;
  if (mistake.shows === "acceptance" || mistake.shows === "refusal" || features.length === 0) return true;
  if (outputs.some(({ format }) => format === machine.codecs[0]?.name)) return true;
  // A slip in pass 2 may also make our assembler refuse a source, but a program that has no pass 2 cannot make it.
  const writing = imitation(contract, (source) => {
    const behaviour = behave(source);
    if (behaviour.outcome === "accepted") return behaviour;
    return {
      outcome: "accepted",
      outputs: referenceFor(machine, source, outputs).outputs?.map(({ bytes }) => bytes) ?? [],
    };
  });
  return (await featureShowing(contract, features, mistake, writing)) !== undefined;
}

/** The first of the features whose sources catch the mistake. */
export async function featureShowing(
  contract: Contract,
  features: readonly SourceFeature[],
  { shows }: Mistake,
  assembler: AssemblerUnderTest,
) {
  const examination = new Examination(contract, [], assembler);
  for (const feature of features) {
    for (const { text } of feature.generate(seededRandom(1, feature.name))) {
      const test = caseFor(contract, text);
      if (test.kind !== (shows === "acceptance" ? "invalid" : "valid")) continue;
      const { verdict, layoutFault } = await examination.examine(test, false);
      if (verdict.status === "failed" || (shows === "layout" && layoutFault)) return feature.name;
    }
  }
  return undefined;
}

function refusal({ outputs, refusal: { status = 1, stdout = "", stderr = "" } }: Contract, source: string): Run {
  const streams = { stdout: encodeText(stdout), stderr: encodeText(stderr) };
  return {
    source,
    ending: { kind: "exit", code: status === "nonzero" ? 1 : status },
    ...streams,
    outputs: outputs.map(({ to }) => (typeof to === "string" ? streams[to] : undefined)),
  };
}

function acceptance(contract: Contract, source: string, written: Behaviour["outputs"]): Run {
  const outputs = contract.outputs.map((_, index) => written[index] ?? new Uint8Array());
  const stream = (name: string) => outputs[contract.outputs.findIndex(({ to }) => to === name)] ?? new Uint8Array();
  return { source, ending: { kind: "exit", code: 0 }, stdout: stream("stdout"), stderr: stream("stderr"), outputs };
}

/** An assembler that runs in this process and keeps to the contract. */
export function imitation(contract: Contract, behave: (source: string) => Behaviour): AssemblerUnderTest {
  return {
    async run(source) {
      const { outcome, outputs } = behave(source);
      return outcome === "accepted" ? acceptance(contract, source, outputs) : refusal(contract, source);
    },
    replay: () => "",
  };
}
