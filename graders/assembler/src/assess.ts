import { compareOutputs, type Finding, type Meaning, readOutput } from "@asmgrade/comparison";
import type { ValidCase } from "./cases.ts";
import type { Contract } from "./contract.ts";
import { type Sign, signsIn } from "./refusal.ts";
import type { Run } from "./run.ts";

/** What a run did with its source, by the assignment's contract alone. */
export type Response =
  /** A crash or a limit, which is neither of the others. */
  { kind: "broke" } | { kind: "refused" | "accepted" | "mixed"; signs: Sign[] };

/** How a run on a valid source compares with the reference. */
export interface Assessment {
  run: Run;
  response: Response;
  /** For each output, what it says and how that differs. Both are empty unless the source was accepted. */
  meanings: Meaning[];
  findings: Finding[][];
  isRight: boolean;
}

export function responseOf(contract: Contract, run: Run): Response {
  if (run.ending.kind !== "exit") return { kind: "broke" };
  const signs = signsIn(contract, run);
  const shown = signs.filter(({ isShown }) => isShown).length;
  if (shown === 0) return { kind: "accepted", signs };
  return { kind: shown === signs.length ? "refused" : "mixed", signs };
}

export function readOutputs({ machine, outputs }: Contract, run: Run): Meaning[] {
  return outputs.map((output, index) => readOutput(machine, output, run.outputs[index] ?? new Uint8Array()));
}

/** An empty stream is no sign of a refusal where the right output is empty too. */
function contractFor(contract: Contract, { expected: [first] }: ValidCase): Contract {
  return first?.bytes.length === 0 ? { ...contract, refusal: { ...contract.refusal, noOutput: undefined } } : contract;
}

export function assess(contract: Contract, test: ValidCase, run: Run): Assessment {
  const response = responseOf(contractFor(contract, test), run);
  if (response.kind !== "accepted") return { run, response, meanings: [], findings: [], isRight: false };
  const meanings = readOutputs(contract, run);
  const pairs = test.expected.map((expected, index) => ({ expected, actual: meanings[index] as Meaning }));
  const findings = compareOutputs(test.reference, pairs);
  const isRight = !run.outputs.includes(undefined) && findings.every((found) => found.length === 0);
  return { run, response, meanings, findings, isRight };
}
