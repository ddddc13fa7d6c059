import {
  assembleStatements,
  type Dialect,
  loadAddress,
  type Placement,
  parseSource,
  placementsByLine,
  printStatements,
  type Statement,
  type Token,
} from "@asmgrade/assembler";
import { unique } from "@asmgrade/base";
import { findRegister } from "@asmgrade/simulator";
import { Program } from "../core/program.ts";
import type { Replacements } from "./edit.ts";
import { type Slot, slotsOf, Template, templatesOf } from "./templates.ts";

/** A statement that has a mnemonic, a directive or data. */
export interface Line {
  statement: Statement;
  number: number;
  slots: readonly Slot[];
  placements: readonly Placement[];
}

export interface Instruction extends Line {
  template: Template;
  address: number;
  /** The address after it, and after its literal. */
  end: number;
  /** The next line, when that is this instruction's operand. The two are moved, deleted and inserted as one. */
  literal?: Line;
  /** The statements that label it: lone labels just before it, and itself if it has one. */
  labelled: Statement[];
}

export function linesOf(instruction: Instruction): Line[] {
  return instruction.literal ? [instruction, instruction.literal] : [instruction];
}

/** A program as something to edit. */
export class Source {
  /** One for each line of the text. */
  readonly statements: readonly Statement[];
  readonly instructions: Instruction[] = [];
  /** Data, literals and directives. */
  readonly others: Line[] = [];
  private readonly code: readonly Statement[];

  /**
   * `expected` has the mnemonics, in lower case, that the assignment itself uses. `origins` gives, for each line of an
   * edited program, the line of the student's file that it is or stands beside.
   */
  constructor(
    readonly program: Program,
    private readonly expected: ReadonlySet<string>,
    private readonly origins?: readonly number[],
  ) {
    const { assembly } = program;
    this.statements = parseSource(assembly.lines.map((line) => `${line}\n`).join(""), this.dialect);
    this.code = this.statements.filter(({ tokens }) => tokens.length > 0);
    const byLine = placementsByLine(assembly);
    let labelled: Statement[] = [];
    for (const statement of this.code) {
      if (statement.labels.length > 0) labelled.push(statement);
      if (!statement.head && statement.operands.length === 0) continue;
      this.add(statement, byLine.get(statement.source.number) ?? [], labelled);
      labelled = [];
    }
  }

  /** A register's number, from a token that names it. */
  registerOf({ text, kind, value }: Token): number | undefined {
    if (kind === "symbol") return this.program.symbols.get(text);
    return findRegister(this.program.machine.architecture.registers, text) ?? value;
  }

  get dialect(): Dialect {
    return this.program.machine.dialect;
  }

  /**
   * The ways to write an instruction that does something: the table's, and the program's own pseudo-instructions. One
   * that a module added is left out unless something uses it, as its code may never have run, and may never return.
   */
  templates(): Template[] {
    const table = templatesOf(this.program.machine).filter(({ isAdded, head }) => !isAdded || this.expected.has(head));
    const all = unique([...this.instructions.map(({ template }) => template), ...table]);
    const distinct = new Map(all.map((template) => [template.key, template])).values();
    return [...distinct].filter(({ effects }) => effects.writes.length > 0 || effects.jumps !== "never");
  }

  originOf(line: number): number {
    return this.origins?.[line - 1] ?? line;
  }

  /** The next statement that is more than a comment. */
  after(statement: Statement): Statement | undefined {
    return this.code[this.code.indexOf(statement) + 1];
  }

  /** The program that the edited text is. */
  with(replacements: Replacements): Source {
    const { machine, file } = this.program;
    const statements = replaced(this.statements, replacements);
    const origins = statements.map(({ source }) => this.originOf(source.number));
    return new Source(new Program(machine, file, printStatements(statements)), this.expected, origins);
  }

  /** Far cheaper than `with`, but good only for running, as its lines keep their old numbers. */
  assembled(replacements: Replacements): Program {
    const { machine, file } = this.program;
    return new Program(machine, file, assembleStatements(replaced(this.code, replacements), machine.dialect));
  }

  private add(statement: Statement, placements: readonly Placement[], labelled: Statement[]): void {
    const { machine, symbols } = this.program;
    const [first] = placements;
    const isRow = placements.length === 1 && first?.form?.mnemonic.toLowerCase() === statement.head?.text.toLowerCase();
    const form = isRow ? first?.form : undefined;
    const slots = slotsOf(statement, form, (name) => symbols.has(name));
    const line: Line = { statement, number: statement.source.number, slots, placements };
    const previous = this.instructions.at(-1);
    if (first?.kind === "instruction") {
      const units = placements.flatMap((placement) => placement.units);
      const own = new Template(machine, statement, slots, units, form);
      const template = templatesOf(machine).find(({ key }) => key === own.key) ?? own;
      const address = loadAddress(first);
      this.instructions.push({ ...line, template, address, end: address + units.length, labelled });
      return;
    }
    this.others.push(line);
    if (first && previous?.end === loadAddress(first) && !previous.literal && previous.template.effects.takesLiteral) {
      previous.literal = line;
      previous.end += first.size;
    }
  }
}

function replaced(statements: readonly Statement[], replacements: Replacements): Statement[] {
  const result = statements.slice();
  for (const [old, fresh] of replacements) result.splice(result.indexOf(old), 1, ...fresh);
  return result;
}
