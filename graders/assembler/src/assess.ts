import { decodeBytes, quoted } from "@asmgrade/base";
import type { Case, ValidCase } from "./cases.ts";
import { compareWritten, type Finding, referenceFor } from "./comparison/index.ts";
import type { Contract, Run } from "./contract.ts";
import { crashIn } from "./uncaught.ts";

/** One of the things by which the assignment says that a refusal shows. */
export interface Sign {
  isShown: boolean;
  /** Both follow "The program": what a refusal does, and what this run did. */
  wanted: string;
  found: string;
}

function statusSign(status: "nonzero" | number, { ending }: Run): Sign {
  const code = ending.kind === "exit" ? ending.code : 0;
  return {
    isShown: status === "nonzero" ? code !== 0 : code === status,
    wanted: status === "nonzero" ? "exit with a status other than 0" : `exit with status ${status}`,
    found: `exited with status ${code}`,
  };
}

function textSign(stream: "stdout" | "stderr", text: string, run: Run): Sign {
  const isShown = decodeBytes(run[stream]).includes(text);
  const what = `${quoted(text)} on ${stream}`;
  return { isShown, wanted: `print ${what}`, found: `${isShown ? "printed" : "did not print"} ${what}` };
}

function noOutputSign({ outputs: [output] }: Contract, { outputs: [bytes] }: Run): Sign {
  const isStream = typeof output?.to === "string";
  const isShown = isStream ? !bytes?.length : bytes === undefined;
  const nothing = isStream ? `nothing to ${output.name}` : `no file ${output?.name}`;
  return { isShown, wanted: `write ${nothing}`, found: `wrote ${isShown ? nothing : `to ${output?.name}`}` };
}

/** A run that ended by itself is a refusal when it shows every sign, and an acceptance when it shows none. */
function signsIn(contract: Contract, run: Run): Sign[] {
  const { status, stdout, stderr, noOutput } = contract.refusal;
  return [
    ...(status === undefined ? [] : [statusSign(status, run)]),
    ...(stdout === undefined ? [] : [textSign("stdout", stdout, run)]),
    ...(stderr === undefined ? [] : [textSign("stderr", stderr, run)]),
    ...(noOutput ? [noOutputSign(contract, run)] : []),
  ];
}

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
  const { reference, outputs: expected } = referenceFor(machine, run.source, outputs);
  return reference !== undefined && compareWritten(reference, expected.slice(0, 1), []).flat().length === 0;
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
  const findings = compareWritten(test.reference, test.expected, run.outputs);
  const isRight = !run.outputs.includes(undefined) && findings.every((found) => found.length === 0);
  return { run, response, findings, isRight };
}
