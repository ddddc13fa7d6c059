import { unsigned } from "@asmgrade/base";
import { type ObjectModule, unitsByAddress, wordBits } from "@asmgrade/formats";
import type { Machine } from "@asmgrade/machines";
import type { Meaning } from "../comparison/index.ts";

/** All that an output means, as values that can be compared one by one. An address is the key of its unit. */
export type Cells = Map<number | string, number | string>;

const SYMBOL = "symbol ";

export const symbolIn = (key: string) => (key.startsWith(SYMBOL) ? key.slice(SYMBOL.length) : undefined);

function moduleCells(cells: Cells, module: ObjectModule, index: number): void {
  const { start, length, entry, exports = [], imports = [], relocations = [] } = module;
  for (const [name, value] of Object.entries({ start, length, entry })) {
    if (value !== undefined) cells.set(`${name} ${index}`, value);
  }
  for (const item of [...exports, ...imports, ...relocations]) cells.set(`${JSON.stringify(item)} ${index}`, "");
  if (index > 0) for (const [at, unit] of unitsByAddress(module.segments)) cells.set(`${at} ${index}`, unit);
}

export function cellsOf({ geometry }: Machine, { object, symbols, diagnostics }: Meaning, blankIsZero = false): Cells {
  const cells: Cells = unitsByAddress(object.modules[0]?.segments ?? []);
  if (blankIsZero) for (const [at, unit] of cells) if (unit === 0) cells.delete(at);
  for (const [index, module] of object.modules.entries()) moduleCells(cells, module, index);
  for (const [name, value] of symbols) cells.set(SYMBOL + name, unsigned(value, wordBits(geometry)));
  for (const { severity, message } of diagnostics) if (severity === "error") cells.set(`error ${message}`, "");
  return cells;
}

export function differingKeys(a: Cells, b: Cells): (number | string)[] {
  const keys = [];
  for (const [key, value] of a) if (b.get(key) !== value) keys.push(key);
  for (const key of b.keys()) if (!a.has(key)) keys.push(key);
  return keys;
}
