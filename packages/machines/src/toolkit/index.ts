import { UsageError } from "@asmgrade/base";
import type { MachineDefinition } from "../machine.ts";
import { defineMachine } from "./define-machine.ts";
import { extendS2 } from "./extend-s2.ts";
import { shown } from "./settings.ts";

const SHAPE = "write `export default ({ extendS2 }) => extendS2({ … })`, or the same with `defineMachine`";

/** Runs code of the module's, blaming the module for what it throws. */
async function attempt<Result>(file: string, action: () => Result): Promise<Awaited<Result>> {
  try {
    return await action();
  } catch (thrown) {
    if (thrown instanceof UsageError) throw thrown;
    const help =
      thrown instanceof SyntaxError
        ? "`node --check` on the file shows where; with `export`, its name must end in `.mjs`"
        : "correct the module; it can import only what is installed beside it";
    const [cause] = String(thrown).split("\n");
    throw new UsageError(`${file} failed as it loaded: ${cause}; ${help}`, { cause: thrown });
  }
}

/**
 * The machine that an instructor's module describes. `load` imports the module; `file` names it in messages and
 * becomes the machine's name. Whatever is wrong with the module is a UsageError.
 */
export async function machineFromModule(
  file: string,
  load: () => Promise<{ default?: unknown }>,
): Promise<MachineDefinition> {
  const { default: describe } = await attempt(file, load);
  if (typeof describe !== "function") {
    throw new UsageError(`${file}: its default export must be a function, but is ${shown(describe)}; ${SHAPE}`);
  }
  const made: MachineDefinition[] = [];
  const tool = (make: typeof extendS2) => (description: unknown) => {
    made.push(make(file, description));
    return made.at(-1);
  };
  const toolkit = { extendS2: tool(extendS2), defineMachine: tool(defineMachine) };
  const returned: unknown = await attempt(file, () => describe(toolkit));
  const machine = made.find((candidate) => candidate === returned);
  if (machine) return machine;
  throw new UsageError(
    `${file}: its function must return what the toolkit made, but returned ${shown(returned)}; ${SHAPE}`,
  );
}
