import { UsageError } from "@asmgrade/base";
import { type Command, integerFrom } from "../arguments.ts";
import { debugInteractively } from "../debugger/prompt.ts";
import { type Target, type TargetFlags, targetFromFlags } from "../debugger/target.ts";
import type { TestFlags } from "../debugger/test-target.ts";
import { addMachineOptions, type MachineFlags } from "../tools/machine-flags.ts";
import { addStartOptions } from "../tools/start-flags.ts";

type Flags = Partial<MachineFlags> & TargetFlags & TestFlags & { assignment?: string };

const TEST_FLAGS = ["assignment", "test", "case", "maxSteps"];

async function targetOf(first: string, second: string | undefined, flags: Flags, command: Command): Promise<Target> {
  const file = second ?? first;
  if (file === "-" || flags.input === "-")
    throw new UsageError("stdin holds the debugger's commands; name a file, not `-`");
  if (flags.input !== undefined && flags.inputText) throw new UsageError("give --input or --input-text, not both");
  if (second !== undefined && flags.assignment !== undefined) throw new UsageError("name the assignment only once");
  const assignment = second === undefined ? flags.assignment : first;
  const { machine } = flags;
  if (assignment === undefined) {
    if ((flags.test ?? flags.case) !== undefined) {
      throw new UsageError("a test belongs to an assignment; write `debug ASSIGNMENT FILE --test NAME`");
    }
    if (machine === undefined) throw new UsageError("write `debug --machine M FILE`, or `debug ASSIGNMENT FILE`");
    return targetFromFlags(file, { ...flags, machine });
  }
  const extra = command.options.find(
    (option) => option.attributeName() in flags && !TEST_FLAGS.includes(option.attributeName()),
  );
  if (extra) {
    throw new UsageError(
      `a test sets up its own run, so leave out ${extra.long}; or write \`debug --machine ${assignment} FILE\``,
    );
  }
  const { targetFromTest } = await import("../debugger/test-target.ts");
  return targetFromTest(assignment, file, flags);
}

export function register(program: Command): void {
  const command = program
    .command("debug")
    .description("step forward and back through a run")
    .usage("--machine M FILE [options] | ASSIGNMENT FILE [--test NAME] [--case N]")
    .argument("<assignment-or-file>", "the assignment whose test to start from; with --machine, the file")
    .argument("[file]", "the source")
    .option("--assignment <name>", "the same as naming the assignment first")
    .option("--test <name>", "start from this public test's inputs (default: the first that fails)")
    .option("--case <n>", "which of the test's cases (default: the first that fails)", integerFrom(1));
  addStartOptions(addMachineOptions(command, { required: false }))
    .option("--input <file>", "what the program reads (default: nothing)")
    .option("--max-steps <n>", "the budget of each `continue` (default: the test's, or 10 million)", integerFrom(1))
    .examples(
      'asmgrade debug assignment3 largest.asm --test "The largest is second"',
      "asmgrade debug -m cr16 largest.asm --mem L1=5,0x8000,7",
      "printf 'watch L4\\ncontinue\\nback\\nregisters\\n' | asmgrade debug -m cr16 largest.asm",
    )
    .action(async (first: string, second: string | undefined, flags: Flags) =>
      debugInteractively(await targetOf(first, second, flags, command)),
    );
}
