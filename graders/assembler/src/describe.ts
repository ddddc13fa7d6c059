import { counted, decodeBytes, latin1, listed, quoted } from "@asmgrade/base";
import { hashText } from "@asmgrade/harness/random";
import type { Notice, TestDetail } from "@asmgrade/harness/result";
import { diffLines, textBlock } from "@asmgrade/native-grading";
import type { Assessment, Sign } from "./assess.ts";
import type { InvalidCase, ValidCase } from "./cases.ts";
import { describeFindings, hasOurLayout, isBinary } from "./comparison/index.ts";
import type { Contract, Run } from "./contract.ts";

function phrases(signs: readonly Sign[], isShown: boolean, part: "wanted" | "found"): string {
  const chosen = signs.filter((sign) => sign.isShown === isShown).map((sign) => sign[part]);
  return listed(chosen, "and");
}

function textDiff({ machine, outputs }: Contract, test: ValidCase, run: Run, index: number): TestDetail["diff"] {
  const [output, expected, actual] = [outputs[index], test.expected[index], run.outputs[index]];
  if (!output || !expected || !actual || isBinary(machine, output)) return undefined;
  return diffLines(decodeBytes(expected.bytes), decodeBytes(actual));
}

/** A valid source that was not accepted. */
export function describeRefusal(signs: readonly Sign[]): TestDetail {
  return { reason: `The source is valid, but the program ${phrases(signs, true, "found")}, which means a refusal.` };
}

export function describeWrongOutput(contract: Contract, test: ValidCase, { run, findings }: Assessment): TestDetail {
  const unwritten = contract.outputs.find((_, index) => {
    const bytes = run.outputs[index];
    return bytes === undefined || (bytes.length === 0 && findings[index]?.length);
  });
  if (unwritten) return { reason: `The program wrote nothing to ${unwritten.name}.` };
  const withCause = findings.findIndex((found) => found.some(({ follows }) => !follows));
  const index = withCause >= 0 ? withCause : findings.findIndex((found) => found.length > 0);
  const [output, found] = [contract.outputs[index], findings[index]];
  if (!output || !found) throw new Error("a wrong output has no finding");
  const detail = describeFindings({ reference: test.reference, format: output, name: output.name }, found);
  // Only an output that cannot be read is clearer as text.
  return found[0]?.kind === "unreadable" ? { ...detail, diff: textDiff(contract, test, run, index) } : detail;
}

export function withPlace({ description, place }: InvalidCase["fault"]): string {
  return place === undefined || / in /.test(description) || description.includes(place)
    ? description
    : `${description} in ${place}`;
}

/** For a test of several sources, of which the detail shows the first to fail. */
export function withTally(detail: TestDetail, failures: number, sources: number): TestDetail {
  return { ...detail, reason: `${detail.reason} It fails on ${failures} of this test's ${sources} sources.` };
}

export function describeAcceptance({ fault }: InvalidCase, signs: readonly Sign[]): TestDetail {
  const where = fault.line === undefined ? "" : ` on line ${fault.line}`;
  const description = withPlace(fault).replace(/\.$/, "");
  return {
    reason: `The source is invalid${where} (${description}), but the program ${phrases(signs, false, "found")}.`,
    help: `To refuse a source, ${phrases(signs, false, "wanted")}.`,
  };
}

export function describeUncaught(
  { refusal }: Contract,
  [first, ...others]: readonly { test: string; exception: string }[],
): Notice[] {
  if (!first) return [];
  const more = others.length > 0 ? `, and in a like way in ${counted(others.length, "other test")}` : "";
  const what = `In “${first.test}”, the program seems to end by an uncaught ${quoted(first.exception)}${more}.`;
  const message = `${what} It counted as a refusal, but the program should notice the fault and end by itself.`;
  // Where stderr is judged, only a reader of the code can tell a crash after the message from a handler's doing.
  return [{ message, needsReview: refusal.stderr !== undefined }];
}

/** How a right output breaks the layout rules, if it does. */
export function describeLayout(contract: Contract, test: ValidCase, run: Run): TestDetail | undefined {
  const index = contract.outputs.findIndex(({ layout }, n) => {
    const expected = test.expected[n];
    return layout && expected && !hasOurLayout(test.reference, expected, run.outputs[n] ?? new Uint8Array());
  });
  if (index < 0) return undefined;
  const reason = `The content of ${contract.outputs[index]?.name} is right, but it is not laid out as the assignment asks.`;
  return { reason, diff: textDiff(contract, test, run, index) };
}

/** Adds what every failure shows: the source, what else the program said, and how to see it again. */
export function withEvidence(contract: Contract, detail: TestDetail, run: Run, replay: string): TestDetail {
  const isAboutOutput = detail.words !== undefined || detail.diff !== undefined;
  const said = (["stderr", "stdout"] as const).flatMap((stream) => {
    const output = contract.outputs.find(({ to }) => to === stream);
    const isShownBetter = output && (isAboutOutput || isBinary(contract.machine, output));
    return isShownBetter ? [] : textBlock(`The program's ${stream}`, run[stream]);
  });
  const outputs = isAboutOutput ? run.outputs.map((bytes) => latin1(bytes ?? [])) : [];
  return {
    ...detail,
    texts: [...(detail.texts ?? []), ...textBlock("Source", run.source), ...said],
    replay,
    behaviour: hashText([detail.reason, ...outputs].join("\0")).toString(16),
  };
}
