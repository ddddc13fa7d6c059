import { parseInteger } from "@asmgrade/base";
import { Command as BaseCommand, InvalidArgumentError } from "commander";

/** For an option that may be repeated. */
export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export function integerFrom(least: number): (text: string) => number {
  return (text) => {
    const value = parseInteger(text);
    if (value !== undefined && Number.isSafeInteger(value) && value >= least) return value;
    throw new InvalidArgumentError(`It must be a whole number, ${least} or more.`);
  };
}

/** Commander's command, whose help can end with examples. */
export class Command extends BaseCommand {
  override createCommand(name?: string): Command {
    return new Command(name);
  }

  examples(...lines: string[]): this {
    return this.addHelpText("after", ["\nExamples:", ...lines].join("\n  "));
  }
}
