import { decodeBytes } from "@asmgrade/base";
import { hashText } from "@asmgrade/harness/random";
import type { TestDetail } from "@asmgrade/harness/result";
import { failed, PASSED, skipped } from "@asmgrade/harness/scoring";
import { diffLines, type Outcome, type Runner, textBlock } from "@asmgrade/native-grading";
import { describeEnding } from "@asmgrade/sandbox";
import type { Case } from "./cases.ts";
import { type Contract, requestFor } from "./contract.ts";
import { describeDivergence, findDivergence } from "./divergence.ts";
import { cellsOf, stateLine } from "./state.ts";

export async function examine(contract: Contract, runner: Runner, test: Case, hidden: boolean): Promise<Outcome> {
  const request = (steps: number) => requestFor(contract, test, steps);
  const { ending, stdout, stderr } = await runner.run({ ...request(test.limit), hidden });
  const ended = `The program ${describeEnding(ending)}.`;
  if (ending.kind === "not-run") return { verdict: skipped(ended) };

  const cells = cellsOf(contract.machine);
  const output = decodeBytes(stdout);
  const divergence = findDivergence(cells, test.expected, output);
  if (!divergence && ending.kind === "exit") {
    const laidOut = test.expected.steps.map(({ after }) => `${stateLine(cells, after)}\n`).join("");
    if (output === laidOut) return { verdict: PASSED };
    const reason = "The values are right, but the lines are not laid out as the assignment asks.";
    const layoutFault = { reason, diff: diffLines(laidOut, output), replay: runner.replay(request(test.limit)) };
    return { verdict: PASSED, layoutFault };
  }

  const detail: TestDetail = divergence
    ? describeDivergence(contract.machine, cells, test.expected, divergence)
    : { reason: ended };
  const reason = divergence && ending.kind !== "exit" ? `${detail.reason} ${ended}` : detail.reason;
  const texts = [
    ...(detail.texts ?? []),
    ...textBlock("Source", test.source ?? ""),
    ...textBlock("The program's stderr", stderr),
  ];
  // With the limit at the wrong step, that step's line is the last one shown.
  const replay = runner.replay(request(divergence?.kind === "state" ? divergence.step + 1 : test.limit));
  return { verdict: failed({ ...detail, reason, texts, replay, behaviour: hashText(reason).toString(16) }) };
}
