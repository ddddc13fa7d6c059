import { Assembler, type Assembly, assemble, type Dialect } from "@asmgrade/assembler";
import { type Diagnostic, encodeText, latin1, splitLines } from "@asmgrade/base";
import { configure, findCodec, type Machine } from "@asmgrade/machines";
import { type OutputFormat, ownText } from "../comparison/index.ts";
import { type Engine, type Line, type LineReader, readLine, type Variation } from "../mistakes/common/index.ts";
import type { Behaviour, Task } from "./observation.ts";

export interface VariedRun extends Behaviour {
  assembly: Assembly;
  /** The errors that made it refuse. */
  errors: Diagnostic[];
  lineAt: LineReader;
}

const MOST_LINES_KEPT = 50_000;

function withFirstPass(dialect: Dialect, { firstPass }: Variation, lineAt: LineReader): Dialect {
  if (!firstPass) return dialect;
  return {
    ...dialect,
    emitter(assembler) {
      const emitter = dialect.emitter(assembler);
      const emit = emitter.emit.bind(emitter);
      emitter.emit = (statement) => firstPass(() => emit(statement), assembler, lineAt(statement.source.number));
      return emitter;
    },
  };
}

function write(
  machine: Machine,
  output: OutputFormat,
  assembly: Assembly,
  variations: readonly Variation[],
): Uint8Array {
  const { format } = output;
  const rewrites = variations.flatMap(({ text }) => text?.[format] ?? []);
  const rewritten = (text: string) => rewrites.reduce((soFar, rewrite) => rewrite(soFar, assembly), text);
  const text = ownText(machine, output, assembly);
  if (text !== undefined) return encodeText(rewritten(text));
  const object = variations.reduce((soFar, { object }) => object?.(soFar, assembly) ?? soFar, assembly.object);
  const bytes = findCodec(machine, format).write(object, machine.geometry);
  return rewrites.length > 0 ? Buffer.from(rewritten(latin1(bytes)), "latin1") : bytes;
}

/** The reference assembler, with any mistakes wrapped round it. */
export class VariedAssembler {
  private readonly lines = new Map<string, Line>();
  private readonly machines = new Map<string, Machine>();

  constructor(readonly task: Task) {}

  line(text: string): Line {
    if (this.lines.size > MOST_LINES_KEPT) this.lines.clear();
    const line = this.lines.get(text) ?? readLine(this.task.machine.dialect, text);
    this.lines.set(text, line);
    return line;
  }

  run(source: string, variations: readonly Variation[] = []): VariedRun {
    try {
      return this.attempt(source, variations);
    } catch (cause) {
      // Without its checks the reference can fail as a student's program would, say on an array of -1 words.
      if (variations.length === 0) throw cause;
      return { ...this.attempt(source, []), outcome: "refused", outputs: [] };
    }
  }

  private attempt(source: string, variations: readonly Variation[]): VariedRun {
    const machine = this.machineWith(variations);
    const lines = variations.reduce((soFar, variation) => this.rewrite(soFar, variation), splitLines(source));
    const lineAt = (number: number) => this.line(lines[number - 1] ?? "");
    const engine = variations.reduce<Engine>((Base, { engine }) => engine?.(Base, lineAt) ?? Base, Assembler);
    const dialect = variations.reduce((inner, variation) => withFirstPass(inner, variation, lineAt), machine.dialect);
    const assembly = assemble(lines.map((line) => `${line}\n`).join(""), dialect, engine);
    const errors = assembly.diagnostics.filter(
      (found) =>
        found.severity === "error" && !variations.some(({ forgives }) => forgives?.(found, lineAt(found.line))),
    );
    const givesUp = variations.some(({ refuses }) => refuses && lines.some((text) => refuses(this.line(text))));
    const found = { assembly, errors, lineAt };
    if (errors.length > 0 || givesUp) return { ...found, outcome: "refused", outputs: [] };
    try {
      const outputs = this.task.outputs.map((output) => write(machine, output, assembly, variations));
      return { ...found, outcome: "accepted", outputs };
    } catch {
      // A mistake can make an object that the format cannot hold. An assembler that checks nothing writes on.
      const isCareless = variations.some(({ forgives }) => forgives) && assembly.diagnostics.length > 0;
      return { ...found, outcome: isCareless ? "accepted" : "refused", outputs: [] };
    }
  }

  private rewrite(lines: string[], { source }: Variation): string[] {
    return source ? lines.flatMap((text) => source(this.line(text)).split("\n")) : lines;
  }

  private machineWith(variations: readonly Variation[]): Machine {
    const { machine } = this.task;
    const changes = variations.flatMap(({ options = {} }) => Object.entries(options));
    if (changes.length === 0) return machine;
    const key = changes.join();
    const options = { ...machine.options, ...Object.fromEntries(changes) };
    const changed = this.machines.get(key) ?? configure(machine.definition, options);
    this.machines.set(key, changed);
    return changed;
  }
}
