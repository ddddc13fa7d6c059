import { quoted } from "@asmgrade/base";
import type { AssemblerDefinition, Assignment } from "@asmgrade/course/assignment";
import type { Machine } from "@asmgrade/machines";
import { checkFormat, type OutputFormat } from "./comparison/index.ts";

type Destination = AssemblerDefinition["outputs"][number]["to"];

export interface Output extends OutputFormat {
  to: Destination;
  /** As a sentence names it. */
  name: string;
  layout: boolean;
}

/** How the assignment says that a student's assembler behaves. Nothing else about a run is judged. */
export interface Contract {
  machine: Machine;
  input: AssemblerDefinition["input"];
  outputs: Output[];
  refusal: NonNullable<AssemblerDefinition["refusal"]>;
}

const nameOf = (place: string | { file: string }) => (typeof place === "string" ? place : quoted(place.file));

export function contractOf(assignment: Assignment<AssemblerDefinition>, machine: Machine): Contract {
  const { input, outputs, refusal = {}, groups } = assignment.definition;
  const taken = new Set([nameOf(input)]);
  for (const [index, output] of outputs.entries()) {
    checkFormat(assignment, ["outputs", index], machine, output);
    const name = nameOf(output.to);
    if (taken.has(name)) {
      throw assignment.file.errorAt(
        ["outputs", index, "to"],
        `is ${name}, which is in use; give each output its own place`,
      );
    }
    taken.add(name);
  }
  const named = outputs.map((output, index) => ({
    ...output,
    name: nameOf(output.to),
    layout: output.layout ?? index === 0,
  }));
  const layoutGroup = groups.findIndex(({ layout }) => layout);
  if (layoutGroup >= 0 && !named.some(({ layout }) => layout)) {
    throw assignment.file.errorAt(
      ["groups", layoutGroup, "layout"],
      "has nothing to judge; give an output `layout: true`",
    );
  }
  return { machine, input, outputs: named, refusal };
}
