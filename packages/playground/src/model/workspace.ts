import { configure, type Example, type Machine, type MachineDefinition, optionsOf } from "@asmgrade/machines";
import type { EmbeddedAssignment } from "../embed.ts";
import { Draft, type Work } from "./draft.ts";
import { type Scope, scopeOf } from "./scope.ts";
import { type BrowserStorage, filledIn, type Stored } from "./storage.ts";
import type { Version } from "./versions.ts";

const BLANK: Example = { name: "My program", source: "" };

/** Which machine and which program are open, and the work on each. */
export class Workspace {
  definition: MachineDefinition;
  machine: Machine;
  /** The program as it first was. */
  original: Example;
  draft: Draft;
  private readonly scope: Scope;
  /** By key: the open one, and any that holds what the browser has refused. */
  private readonly drafts = new Map<string, Draft>();
  /** What was chosen in this tab, which holds whatever the browser or another tab does. */
  private readonly choices = new Map<string, Stored>();

  constructor(
    readonly definitions: readonly [MachineDefinition, ...MachineDefinition[]],
    private readonly storage: BrowserStorage,
    readonly assignment?: EmbeddedAssignment,
  ) {
    this.scope = scopeOf(storage, assignment);
    this.definition = this.chosenDefinition();
    this.machine = this.chosenMachine();
    this.original = this.chosenOriginal();
    this.draft = this.openDraft();
  }

  get work(): Work {
    return this.draft.work;
  }

  get programs(): Example[] {
    const starters = this.assignment?.starters ?? [];
    const examples = this.definition.examples?.programs ?? [];
    return this.assignment?.suite && starters.length === 0 ? [BLANK, ...examples] : [...starters, ...examples, BLANK];
  }

  /** The name to save the source under. */
  get fileName(): string {
    const { name } = this.original;
    if (this.assignment?.starters.some((starter) => starter.name === name)) return name;
    return `${name.toLowerCase().replace(/\W+/g, "-")}${this.machine.sourceExtensions[0]}`;
  }

  /** Whether the browser is refusing to keep some of the work. */
  get isForgetful(): boolean {
    return [...this.drafts.values()].some((draft) => draft.isUnsaved || draft.isAtRisk);
  }

  /** Whether closing the page would lose a program. */
  get isAtRisk(): boolean {
    return [...this.drafts.values()].some((draft) => draft.isAtRisk);
  }

  /** The open program's earlier versions, then the texts that only other pages of the same name would open. */
  versions(): Version[] {
    const { own, version1, namesakes } = this.scope;
    const others = this.programs.filter(({ name }) => name !== this.original.name);
    const notOpen = others.flatMap(({ name }) => [own, version1].map((prefix) => prefix + this.programKey(name)));
    const onThisPage = [...notOpen, own + this.programKey(this.original.name)];
    const versions = this.draft.versions.all();
    const listed = new Set(["", this.work.source, this.original.source, ...versions.map(({ source }) => source)]);
    for (const key of [namesakes, version1].flatMap((prefix) => this.storage.keysUnder(prefix))) {
      if (!key.includes(`/${this.programKey("")}`) || onThisPage.includes(key)) continue;
      const { source } = filledIn(this.storage.read(key), { source: "" });
      if (!listed.has(source)) versions.push({ key, source, occasion: "other-page", time: 0 });
      listed.add(source);
    }
    return versions;
  }

  /** Meets a change in storage. `isBusy` says that a run of the open program is under way. */
  catchUp(isBusy: boolean): void {
    for (const draft of this.drafts.values()) draft.catchUp(isBusy && draft === this.draft);
  }

  chooseMachine(name: string): void {
    this.choose("open", { machine: name });
    this.definition = this.chosenDefinition();
    this.machine = this.chosenMachine();
    this.chooseProgram(this.chosenOriginal().name);
  }

  chooseOption(name: string, value: string): void {
    this.machine = configure(this.definition, { ...this.machine.options, [name]: value });
    this.choose(`${this.definition.name}/options`, { chosen: this.machine.options });
  }

  chooseProgram(name: string): void {
    this.catchUp(false);
    for (const [key, draft] of this.drafts) if (!draft.isUnsaved && !draft.isAtRisk) this.drafts.delete(key);
    this.choose(`${this.definition.name}/open`, { program: name });
    this.original = this.chosenOriginal();
    this.draft = this.openDraft();
  }

  private programKey(name: string): string {
    return `${this.definition.name}/programs/${name}`;
  }

  private openDraft(): Draft {
    const { own, version1 } = this.scope;
    const key = this.programKey(this.original.name);
    const versions = `${own}${this.definition.name}/versions/${this.original.name}/`;
    const keys = { work: own + key, version1Work: version1 + key, versions };
    const draft = this.drafts.get(key) ?? new Draft(this.storage, keys, this.original);
    this.drafts.set(key, draft);
    return draft;
  }

  private choose(key: string, choice: Stored): void {
    this.choices.set(key, choice);
    this.storage.write(this.scope.own + key, choice);
  }

  private chosen<Choice extends object>(key: string, fresh: Choice): Choice {
    const { storage, scope } = this;
    return filledIn(
      this.choices.get(key) ?? storage.read(scope.own + key) ?? storage.read(scope.version1 + key),
      fresh,
    );
  }

  private chosenDefinition(): MachineDefinition {
    const { machine } = this.chosen("open", { machine: "" });
    return this.definitions.find(({ name }) => name === machine) ?? this.definitions[0];
  }

  private chosenMachine(): Machine {
    const { definition, assignment } = this;
    if (assignment) return configure(definition, assignment.options);
    const { chosen } = this.chosen(`${definition.name}/options`, { chosen: {} as Record<string, string> });
    const specs = optionsOf(definition);
    const stillOffered = Object.entries(chosen).filter(([name, value]) => specs.get(name)?.values.includes(value));
    return configure(definition, Object.fromEntries(stillOffered));
  }

  private chosenOriginal(): Example {
    const { program } = this.chosen(`${this.definition.name}/open`, { program: "" });
    return this.programs.find(({ name }) => name === program) ?? this.programs[0] ?? BLANK;
  }
}
