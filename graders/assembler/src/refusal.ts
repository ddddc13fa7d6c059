import { decodeBytes, quoted } from "@asmgrade/base";
import type { Contract } from "./contract.ts";
import type { Run } from "./run.ts";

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
export function signsIn(contract: Contract, run: Run): Sign[] {
  const { status, stdout, stderr, noOutput } = contract.refusal;
  return [
    ...(status === undefined ? [] : [statusSign(status, run)]),
    ...(stdout === undefined ? [] : [textSign("stdout", stdout, run)]),
    ...(stderr === undefined ? [] : [textSign("stderr", stderr, run)]),
    ...(noOutput ? [noOutputSign(contract, run)] : []),
  ];
}
