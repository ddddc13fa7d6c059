import { crashIn } from "./accident.ts";
import type { Case, ValidCase } from "./cases.ts";
import { compareOutputs, type Finding, readOutput, referenceFor } from "./comparison/index.ts";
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
  /** For each output, how it differs. Empty unless the source was accepted. */
  findings: Finding[][];
  isRight: boolean;
}

/** An empty stream is no sign of a refusal where a right output may be empty too. */
function isRightlySilent({ machine, outputs, refusal }: Contract, run: Run): boolean {
  if (!refusal.noOutput || typeof outputs[0]?.to !== "string" || run.outputs[0]?.length) return false;
  const { reference, outputs: [expected] = [] } = referenceFor(machine, run.source, outputs);
  if (!reference || !expected) return false;
  const actual = readOutput(machine, expected.format, new Uint8Array(), reference.assembly);
  return compareOutputs(reference, [{ expected, actual }]).flat().length === 0;
}

export function responseOf(contract: Contract, run: Run, source: Case["kind"]): Response {
  if (run.ending.kind !== "exit" || (source === "invalid" && crashIn(contract, run))) return { kind: "broke" };
  const isExcused = source === "valid" && isRightlySilent(contract, run);
  const signs = signsIn(
    isExcused ? { ...contract, refusal: { ...contract.refusal, noOutput: undefined } } : contract,
    run,
  );
  const shown = signs.filter(({ isShown }) => isShown).length;
  if (shown === 0) return { kind: "accepted", signs };
  return { kind: shown === signs.length ? "refused" : "mixed", signs };
}

export function assess(contract: Contract, test: ValidCase, run: Run): Assessment {
  const response = responseOf(contract, run, "valid");
  if (response.kind !== "accepted") return { run, response, findings: [], isRight: false };
  const pairs = test.expected.map((expected, index) => ({
    expected,
    actual: readOutput(
      contract.machine,
      expected.format,
      run.outputs[index] ?? new Uint8Array(),
      test.reference.assembly,
    ),
  }));
  const findings = compareOutputs(test.reference, pairs);
  const isRight = !run.outputs.includes(undefined) && findings.every((found) => found.length === 0);
  return { run, response, findings, isRight };
}
