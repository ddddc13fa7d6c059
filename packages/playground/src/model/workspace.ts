import { configure, type Machine, type MachineDefinition, optionsOf } from "@asmgrade/machines";
import type { EmbeddedAssignment } from "../embed.ts";
import { type Example, examplesFor } from "../examples/index.ts";
import type { Presets } from "./cells.ts";
import type { Shelf } from "./shelf.ts";

/** What a person has made of one program. */
export interface Work {
  source: string;
  input: string;
  /** Line numbers. */
  breakpoints: number[];
  presets: Presets;
}

const BLANK: Example = { name: "My program", source: "" };

/** Which machine and which program are open, and the work on each. */
export class Workspace {
  definition: MachineDefinition;
  machine: Machine;
  /** The program as it first was. */
  original: Example;
  work: Work;

  constructor(
    readonly definitions: readonly [MachineDefinition, ...MachineDefinition[]],
    readonly shelf: Shelf,
    readonly assignment?: EmbeddedAssignment,
  ) {
    this.definition = this.keptDefinition();
    this.machine = this.keptMachine();
    this.original = this.keptOriginal();
    this.work = this.keptWork();
  }

  get programs(): Example[] {
    const starters = this.assignment?.starters ?? [];
    const examples = examplesFor(this.definition.name);
    return this.assignment?.suite && starters.length === 0 ? [BLANK, ...examples] : [...starters, ...examples, BLANK];
  }

  /** The name to save the source under. */
  get fileName(): string {
    const { name } = this.original;
    if (this.assignment?.starters.some((starter) => starter.name === name)) return name;
    return `${name.toLowerCase().replace(/\W+/g, "-")}${this.machine.sourceExtensions[0]}`;
  }

  /** Whether another tab has changed the open program. */
  get isBehind(): boolean {
    return JSON.stringify(this.keptWork()) !== JSON.stringify(this.work);
  }

  catchUp(): void {
    this.work = this.keptWork();
  }

  chooseMachine(name: string): void {
    this.shelf.write("open", { machine: name });
    this.definition = this.keptDefinition();
    this.machine = this.keptMachine();
    this.chooseProgram(this.keptOriginal().name);
  }

  chooseOption(name: string, value: string): void {
    this.machine = configure(this.definition, { ...this.machine.options, [name]: value });
    this.shelf.write(`${this.definition.name}/options`, { chosen: this.machine.options });
  }

  chooseProgram(name: string): void {
    this.shelf.write(`${this.definition.name}/open`, { program: name });
    this.original = this.keptOriginal();
    this.work = this.keptWork();
  }

  change(parts: Partial<Work>): void {
    this.work = { ...this.work, ...parts };
    this.shelf.write(this.workKey(), this.work);
  }

  private workKey(): string {
    return `${this.definition.name}/programs/${this.original.name}`;
  }

  private keptDefinition(): MachineDefinition {
    const { machine } = this.shelf.read("open", { machine: "" });
    return this.definitions.find(({ name }) => name === machine) ?? this.definitions[0];
  }

  private keptMachine(): Machine {
    const { definition, assignment } = this;
    if (assignment) return configure(definition, assignment.options);
    const { chosen } = this.shelf.read(`${definition.name}/options`, { chosen: {} as Record<string, string> });
    const specs = optionsOf(definition);
    const stillOffered = Object.entries(chosen).filter(([name, value]) => specs.get(name)?.values.includes(value));
    return configure(definition, Object.fromEntries(stillOffered));
  }

  private keptOriginal(): Example {
    const { program } = this.shelf.read(`${this.definition.name}/open`, { program: "" });
    return this.programs.find(({ name }) => name === program) ?? this.programs[0] ?? BLANK;
  }

  private keptWork(): Work {
    const { source, input = "" } = this.original;
    return this.shelf.read<Work>(this.workKey(), { source, input, breakpoints: [], presets: {} });
  }
}
