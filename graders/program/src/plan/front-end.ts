import { counted, parsePlace } from "@asmgrade/base";
import type { CaseDefinition } from "@asmgrade/course/assignment";
import type { Machine } from "@asmgrade/machines";
import type { Case } from "../core/suite.ts";

type Written = NonNullable<NonNullable<CaseDefinition["set"]>["frontEnd"]>["values"];
type Drawn = NonNullable<Case["set"]["frontEnd"]>;

const SHAPE = "write the length, then the elements, as in `[2, 70, 80]`";

/** Why values that should be a length and then the elements are not. A random length uses the first few of them. */
function lengthProblem([length = 0, ...elements]: Written): string | undefined {
  const given = `${counted(elements.length, "element")} ${elements.length === 1 ? "follows" : "follow"}`;
  if (typeof length === "object") {
    const [least = 0, greatest = 0] = length.random;
    const fits = least >= 0 && greatest <= elements.length;
    return fits ? undefined : `draws a length from ${least} to ${greatest}, but ${given}; ${SHAPE}`;
  }
  const { label, offset } = parsePlace(length);
  if (label === undefined && offset === elements.length) return undefined;
  return `gives the length as ${length}, but ${given}; ${SHAPE}`;
}

/** Throws when the values disagree with their length, and drops the elements past a random one. */
export function fitFrontEnd(machine: Machine, written: Written, { name, values }: Drawn): Drawn {
  if (!machine.frontEnds?.[name]?.startsWithLength) return { name, values };
  const problem = lengthProblem(written);
  if (problem) throw new Error(`its \`set.frontEnd.values\` ${problem}`);
  return { name, values: values.slice(0, 1 + parsePlace(values[0] ?? 0).offset) };
}
