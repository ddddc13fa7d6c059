import { pack, unpack } from "@asmgrade/assembler";
import { hex } from "@asmgrade/base";
import { imageOf, type ObjectFile } from "@asmgrade/formats";
import { kindsByAddress } from "@asmgrade/formats/s2-object";
import { wordDecoder } from "../disassembly.ts";
import type { MachineParts } from "../machine.ts";
import { type Form, RAW_FORMS, type S2Operand, type Table } from "./forms.ts";
import { CONDITION_NAMES, GEOMETRY, TRAP_NAMES } from "./state.ts";

function operandText({ kind, field }: S2Operand, value: number): string | undefined {
  if (kind === "register") return `r${value}`;
  if (kind === "keyword") return CONDITION_NAMES[value];
  return (field === "num" ? TRAP_NAMES[value] : undefined) ?? String(value);
}

/** Undefined when the form cannot spell this very word, as when a field that it leaves unused is not 0. */
function spelled(form: Form, word: number): string | undefined {
  const fields = unpack(form, word);
  const used = Object.fromEntries(form.operands.map(({ field }) => [field, fields[field]]));
  if (pack(form, used) !== word) return undefined;
  let text = form.mnemonic;
  for (const operand of form.operands) {
    const written = operandText(operand, fields[operand.field]);
    if (written === undefined) return undefined;
    text += ` ${operand.prefix}${written}`;
  }
  return text;
}

function spelledRaw(format: string | undefined, word: number): string | undefined {
  const form = RAW_FORMS.find((raw) => raw.format === format);
  return form && spelled(form, word);
}

export function disassembler(table: Table): Pick<MachineParts, "decode" | "disassemble"> {
  const decode = wordDecoder(table, GEOMETRY, (form, word) => spelled(form, word) ?? spelledRaw(form.format, word));

  const disassemble = (object: ObjectFile) => {
    const kinds = kindsByAddress(object.modules[0]?.records ?? []);
    const rows: string[] = [];
    let section = "";
    for (const segment of imageOf(object)) {
      rows.push(`.a ${segment.at}`);
      for (const [offset, word] of segment.units.entries()) {
        const at = segment.at + offset;
        const kind = kinds.get(at);
        const instruction = kind === "w" ? undefined : (decode(() => word, at)?.text ?? spelledRaw(kind, word));
        const wanted = instruction ? ".c" : ".w";
        if (section !== wanted) rows.push(wanted);
        section = wanted;
        rows.push(`        ${(instruction ?? String(word | 0)).padEnd(24)};; ${at}: ${hex(word, 8)}`);
      }
    }
    return `${[...rows, ".e"].join("\n")}\n`;
  };

  return { decode, disassemble };
}
