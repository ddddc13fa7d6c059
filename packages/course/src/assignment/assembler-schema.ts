import { type Static, Type } from "@sinclair/typebox";
import { ASSIGNMENT_KEYS, choice, FilePath, GROUP_KEYS, keys, Name, optional, TEST_KEYS } from "./common-schema.ts";
import { NATIVE_GROUP_KEYS, NATIVE_KEYS, WorkFile } from "./native-schema.ts";

/** How to read an assembler's output, whether a program or a person wrote it. */
export const FORMAT_KEYS = {
  format: Type.String({ minLength: 1, description: "`listing`, `symbols`, or one of the machine's object formats." }),
  radix: optional(Type.Union([Type.Literal(10), Type.Literal(16)]), "Of the values. `symbols` needs it."),
  blankIsZero: optional(Type.Boolean(), "Memory that the file leaves out counts as zeros. Default: false."),
  sectionNames: optional(
    choice("optional", "listed", "omitted"),
    "Whether `symbols` holds the name of the program and of each section. Default: optional.",
  ),
};

const Stream = choice("stdout", "stderr");

const Output = keys({
  ...FORMAT_KEYS,
  to: Type.Union([...Stream.anyOf, keys({ file: WorkFile })], { description: "Where the program writes it." }),
  separator: optional(Type.String({ minLength: 1 }), "What must stand between a name and its value in `symbols`."),
  layout: optional(Type.Boolean(), "A layout group holds it to the reference's text. Default: true for the first."),
});

const Refusal = keys(
  {
    status: optional(
      Type.Union([Type.Literal("nonzero"), Type.Integer({ minimum: 1, maximum: 255 })]),
      "The exit status.",
    ),
    stdout: optional(Name, "Text that stdout contains."),
    stderr: optional(Name, "Text that stderr contains."),
    noOutput: optional(Type.Literal(true), "The first output's file does not exist, or its stream is empty."),
  },
  "The signs of a refusal. An invalid source must bring all of them, and a valid one none.",
);

const Test = keys({
  ...TEST_KEYS,
  source: Type.String({ ...FilePath, description: "The source to assemble." }),
  refuse: optional(Type.Boolean(), "The source is invalid. Default: false."),
  mended: optional(FilePath, "With `refuse`: a valid twin, which the program must accept to earn the points."),
  variants: optional(
    Type.Array(keys({ source: FilePath, mended: FilePath }), { minItems: 1 }),
    "With `refuse`: more invalid sources, each with its twin. The program must refuse them all.",
  ),
});

export const AssemblerSchema = keys({
  ...ASSIGNMENT_KEYS,
  grader: Type.Literal("assembler"),
  ...NATIVE_KEYS,
  input: Type.Union([...choice("stdin", "argument").anyOf, keys({ file: WorkFile })], {
    description: "How the source arrives: on stdin, as a path in the only argument, or in a file of a fixed name.",
  }),
  outputs: Type.Array(Output, { minItems: 1 }),
  refusal: Type.Optional(Refusal),
  groups: Type.Array(
    keys({
      ...GROUP_KEYS,
      ...NATIVE_GROUP_KEYS,
      tests: optional(Type.Array(Test, { minItems: 1 }), "The instructor's own sources."),
    }),
    { minItems: 1 },
  ),
});

export type AssemblerDefinition = Static<typeof AssemblerSchema>;
