import { unpack } from "@asmgrade/assembler";
import { hex, signed } from "@asmgrade/base";
import { type Relocatable, relocatableOf, viewOf, WORD_BYTES } from "@asmgrade/formats/binary";
import { wordDecoder } from "../disassembly.ts";
import type { MachineParts } from "../machine.ts";
import { type Instruction, showOperands, type Table } from "./instructions.ts";
import { GEOMETRY, showWord } from "./state.ts";

const INDENT = " ".repeat(8);

function instructionText(form: Instruction, word: number, label?: string): string {
  const fields = unpack(form, word);
  const operands = showOperands(form.shape, ({ kind, field }) =>
    kind === "register" ? `$${fields[field]}` : (label ?? String(fields[field])),
  );
  return `${form.mnemonic} ${operands}`;
}

/** The names that a disassembly uses: the module's own, and one made up for any other address that is referred to. */
class Names {
  readonly imports: ReadonlySet<string>;
  private readonly exports: ReadonlySet<string>;
  private readonly labels = new Map<number, string[]>();
  private readonly size: number;

  constructor({ code, exports, relocations }: Relocatable) {
    this.size = code.length;
    this.exports = new Set(exports.map(({ name }) => name));
    this.imports = new Set(relocations.flatMap(({ symbol }) => (symbol && !this.exports.has(symbol) ? symbol : [])));
    for (const { name, address } of exports) {
      if (this.labels.has(address)) this.labels.get(address)?.push(name);
      else this.labels.set(address, [name]);
    }
  }

  /** Undefined for an address where no label can stand. */
  labelFor(address: number): string | undefined {
    if (address < 0 || address > this.size || address % WORD_BYTES !== 0) return undefined;
    if (!this.labels.has(address)) {
      let name = `L${hex(address, 4)}`;
      while (this.imports.has(name) || this.exports.has(name)) name += "x";
      this.labels.set(address, [name]);
    }
    return this.labels.get(address)?.[0];
  }

  directives(): string {
    const lines = (directive: string, names: ReadonlySet<string>) => [...names].map((name) => `${directive} ${name}\n`);
    return [...lines(".import", this.imports), ...lines(".export", this.exports)].join("");
  }

  definitionsAt(address: number): string {
    return (this.labels.get(address) ?? []).map((name) => `${name}:\n`).join("");
  }
}

/** The source of each word. A word that a relocation names, or that `lis` loads, is data whatever it looks like. */
function wordRows({ code, relocations }: Relocatable, table: Table, names: Names): string[] {
  const words = viewOf(code);
  const relocated = new Map(relocations.map((relocation) => [relocation.at, relocation]));
  const nameIn = (at: number, word: number) => {
    const relocation = relocated.get(at);
    if (relocation?.symbol === undefined) return relocation && names.labelFor(word);
    return word === 0 && names.imports.has(relocation.symbol) ? relocation.symbol : undefined;
  };
  const rows: string[] = [];
  let form: Instruction | undefined;
  for (let at = 0; at < code.length; at += WORD_BYTES) {
    const word = words.getUint32(at);
    form = form?.mnemonic === "lis" || relocated.has(at) ? undefined : table.match(word);
    const target = form?.group === "branches" ? names.labelFor(at + WORD_BYTES * (1 + signed(word, 16))) : undefined;
    const text = form ? instructionText(form, word, target) : `.word ${nameIn(at, word) ?? showWord(word)}`;
    rows.push(`${INDENT}${text.padEnd(23)} ; ${hex(at, 8)}: ${hex(word, 8)}\n`);
  }
  return rows;
}

export function disassembler(table: Table): Pick<MachineParts, "decode" | "disassemble"> {
  return {
    decode: wordDecoder(table, GEOMETRY, instructionText),
    disassemble(object) {
      const module = relocatableOf(object);
      const names = new Names(module);
      const rows = [...wordRows(module, table, names), ""];
      return names.directives() + rows.map((row, index) => names.definitionsAt(WORD_BYTES * index) + row).join("");
    },
  };
}
