import { type Static, Type } from "@sinclair/typebox";
import { ASSIGNMENT_KEYS, FilePath, GROUP_KEYS, keys, Name, optional, TEST_KEYS } from "./common-schema.ts";
import { NATIVE_GROUP_KEYS, NATIVE_KEYS, WorkFile } from "./native-schema.ts";

const Steps = Type.Integer({ minimum: 1, maximum: 10_000 });

const Test = keys({
  ...TEST_KEYS,
  source: Type.String({ ...FilePath, description: "An assembly program; the simulator gets its image." }),
  start: optional(Type.Integer({ minimum: 0 }), "With it, `source` is an object file, which starts at this address."),
  steps: optional(Steps, "The most instructions to run. Default: as its group."),
  verbatim: optional(Type.Literal(true), "With `start`: the simulator gets the object file just as it is written."),
  startText: optional(
    Type.String({ pattern: "^[0-9A-Fa-f]+$", title: "hex digits, in quotes" }),
    "How `{start}` is spelt. Default: in upper case, at full width.",
  ),
  file: optional(WorkFile, "The file that holds the image. Default: `image.file`."),
});

export const SimulatorSchema = keys({
  ...ASSIGNMENT_KEYS,
  grader: Type.Literal("simulator"),
  ...NATIVE_KEYS,
  image: keys({ format: Name, file: WorkFile }, "The object format, and the file that the program finds it in."),
  arguments: Type.Array(Type.String(), {
    description: "`{image}`, `{start}` and `{steps}` stand for the file, the start address in hex and the step limit.",
  }),
  addressLimit: optional(Type.Integer({ minimum: 256 }), "Generated programs stay below this address."),
  groups: Type.Array(
    keys({
      ...GROUP_KEYS,
      ...NATIVE_GROUP_KEYS,
      using: optional(Type.Array(Name), "Other features that its generated programs may use to set up the state."),
      steps: optional(Steps, "The most instructions that a test runs. Default: 300."),
      tests: optional(Type.Array(Test, { minItems: 1 }), "The instructor's own programs."),
    }),
    { minItems: 1 },
  ),
});

export type SimulatorDefinition = Static<typeof SimulatorSchema>;
