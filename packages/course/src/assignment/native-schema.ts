import { type Static, Type } from "@sinclair/typebox";
import { keys, Name, optional } from "./common-schema.ts";

const Command = Type.String({ minLength: 1 });
const Amount = Type.Number({ exclusiveMinimum: 0, maximum: 1e6 });
const Copies = Type.Integer({ minimum: 0, maximum: 100 });

/** The name of a file in the program's working folder. */
export const WorkFile = Type.String({ pattern: "^\\w[\\w.-]*$", title: "a plain file name, with no folder" });

/** What an assignment has when a submission is a program to build and run. */
export const NATIVE_KEYS = {
  commands: optional(
    keys({ build: Type.Optional(Command), run: Type.Optional(Command) }),
    "Shell commands, in place of those that the language implies. A test's arguments follow `run`.",
  ),
  limits: optional(
    Type.Partial(
      keys({
        cpuSeconds: Amount,
        wallSeconds: Amount,
        memoryMb: Amount,
        processes: Type.Integer({ minimum: 1, maximum: 1e4 }),
        outputKb: Type.Integer({ minimum: 1, maximum: 1e6 }),
        diskMb: Amount,
      }),
    ),
    "For each run.",
  ),
};

/** What such an assignment's groups have, beside the instructor's own tests. */
export const NATIVE_GROUP_KEYS = {
  generate: optional(Type.Array(Name, { minItems: 1, uniqueItems: true }), "Features to generate tests for."),
  instances: optional(
    Type.Partial(keys({ public: Copies, hidden: Copies })),
    "How many times each generated test is drawn. Default: 1 public and 1 hidden.",
  ),
  layout: optional(Type.Literal(true), "It judges only the layout of the earlier groups' right outputs."),
};

const NativeSchema = keys(NATIVE_KEYS);

export type NativeSettings = Static<typeof NativeSchema>;
