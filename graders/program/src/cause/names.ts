import { parseSource, type Statement } from "@asmgrade/assembler";
import { quoted } from "@asmgrade/base";
import { labelsByAddress } from "@asmgrade/machines";
import { findRegister } from "@asmgrade/simulator";
import type { Program } from "../core/program.ts";
import type { Activation } from "../flow/calls.ts";
import type { Step } from "../flow/record.ts";

/** Names things as the student wrote them. */
export class Names {
  readonly labels: ReadonlyMap<number, string>;
  private readonly statements = new Map<number, Statement | undefined>();

  constructor(private readonly program: Program) {
    this.labels = labelsByAddress(program.assembly);
  }

  statement(line: number | undefined): Statement | undefined {
    if (line === undefined) return undefined;
    const { assembly, machine } = this.program;
    if (!this.statements.has(line))
      this.statements.set(line, parseSource(assembly.lines[line - 1] ?? "", machine.dialect)[0]);
    return this.statements.get(line);
  }

  /** How the instruction at an address writes a register, unless it only implies it. */
  spelling(register: number, address: number): string | undefined {
    const { assembly, machine } = this.program;
    const placement = assembly.placementAt(address);
    const { tokens = [], operands = [] } = this.statement(placement?.span.line) ?? {};
    const { registers } = machine.architecture;
    const named = tokens.find(({ kind, text }) => kind === "register" && findRegister(registers, text) === register);
    const byNumber = operands.find(
      ({ text, value, mark = "" }, index) =>
        placement?.form?.operands[index]?.kind === "register" &&
        (value ?? assembly.symbols.get(text.slice(mark.length))?.value) === register,
    );
    return named?.text ?? byNumber?.text.slice(byNumber.mark?.length);
  }

  /** As the first of these steps to write it out does. */
  register(register: number, ...steps: Step[]): string {
    const spec = this.program.machine.architecture.registers[register];
    const written = steps.map(({ address }) => this.spelling(register, address)).find((text) => text !== undefined);
    const name = written ?? spec?.name ?? "";
    if (spec?.kind === "flag") return `the flag ${quoted(name)}`;
    return /^\d+$/.test(name) ? `register ${name}` : quoted(name);
  }

  routine({ entry, call }: Activation): string {
    const label = this.labels.get(entry);
    if (label !== undefined) return quoted(label);
    return call ? `the subroutine that line ${call.line} calls` : "the program";
  }
}

export const capitalised = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);
