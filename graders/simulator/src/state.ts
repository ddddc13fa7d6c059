import { quoted } from "@asmgrade/base";
import { type Machine, showAddress, showRegister } from "@asmgrade/machines";
import type { Cpu } from "@asmgrade/simulator";

/** The program counter, or a register or flag: one `NAME=value` of a line. */
export interface Cell {
  name: string;
  /** In upper case. */
  spellings: readonly string[];
  valueIn(cpu: Cpu): number;
  show(value: number): string;
  /** NaN when the text is no value. */
  read(text: string): number;
}

/** One value for each cell. */
export type State = readonly number[];

const PAIR = /(?<![^\s,;])([^\s=:,;]+)\s*[=:]\s*([^\s,;]+)/g;
const LONGEST_LINE = 10_000;

const readHex = (text: string) => (/^(0x)?[\da-f]+$/i.test(text) ? Number.parseInt(text, 16) : Number.NaN);

export function cellsOf(machine: Machine): Cell[] {
  const registers = machine.architecture.registers.map((spec, index): Cell => {
    const name = spec.name.toUpperCase();
    const spellings = [name, ...(spec.aliases ?? []).map((alias) => alias.toUpperCase())];
    const read = (text: string) => (spec.valueNames?.includes(text) ? spec.valueNames.indexOf(text) : readHex(text));
    return {
      name,
      spellings,
      valueIn: (cpu) => cpu.registers.get(index),
      show: (value) => showRegister(spec, value),
      read,
    };
  });
  const show = (value: number) => showAddress(machine, value);
  return [{ name: "PC", spellings: ["PC"], valueIn: ({ pc }) => pc, show, read: readHex }, ...registers];
}

export function stateLine(cells: readonly Cell[], state: State): string {
  return cells.map(({ name, show }, index) => `${name}=${show(state[index] ?? 0)}`).join(" ");
}

/** The text that a line gives for each cell, in any order, case and spacing; or what is wrong with the line. */
export function readStateLine(cells: readonly Cell[], line: string): { texts: string[] } | { problem: string } {
  if (line.length > LONGEST_LINE) return { problem: "is far too long" };
  const pairs = [...line.matchAll(PAIR)].map(([, name = "", text = ""]) => ({ name: name.toUpperCase(), text }));
  const texts: string[] = [];
  for (const cell of cells) {
    const [first, second] = pairs.filter(({ name }) => cell.spellings.includes(name));
    if (!first) return { problem: `gives no value for ${quoted(cell.name)}` };
    if (second) return { problem: `gives ${quoted(cell.name)} twice` };
    texts.push(first.text);
  }
  return { texts };
}
