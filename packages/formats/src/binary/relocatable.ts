import { InputError, listed, quoted, unique } from "@asmgrade/base";
import type { ObjectFile, Relocation } from "../object-file.ts";
import { bytesOf, imageFrom, viewOf, WORD_BYTES } from "./words.ts";

const NAMES_SHOWN = 5;

/** Code for address 0, with what it takes to move and link it. */
export interface Relocatable {
  code: Uint8Array;
  relocations: Relocation[];
  exports: { name: string; address: number }[];
}

export function wordRelocation(at: number, symbol?: string): Relocation {
  const bits = 8 * WORD_BYTES;
  return symbol === undefined ? { at, bits } : { at, bits, symbol };
}

export function relocatableOf(object: ObjectFile): Relocatable {
  return {
    code: bytesOf(object),
    relocations: object.modules.flatMap(({ relocations }) => relocations ?? []),
    exports: object.modules.flatMap(({ exports }) => exports ?? []),
  };
}

export function objectFrom({ code, relocations, exports }: Relocatable): ObjectFile {
  return { modules: [{ segments: imageFrom(code), relocations, exports, imports: importsOf(relocations) }] };
}

/** The names that some word still waits for. */
function importsOf(relocations: readonly Relocation[]): string[] {
  return unique(relocations.flatMap(({ symbol }) => symbol ?? [])).sort();
}

/** A copy of the code in which each word that holds one of its own addresses is `distance` higher. */
export function movedCode({ code, relocations }: Relocatable, distance: number): Uint8Array {
  const moved = Uint8Array.from(code);
  const view = viewOf(moved);
  for (const { at, symbol } of relocations) {
    if (symbol === undefined) view.setUint32(at, view.getUint32(at) + distance);
  }
  return moved;
}

export function requireLinked({ modules }: ObjectFile): void {
  const names = importsOf(modules.flatMap(({ relocations }) => relocations ?? []));
  if (names.length === 0) return;
  const others = names.length > NAMES_SHOWN ? [`${names.length - NAMES_SHOWN} more`] : [];
  const shown = listed([...names.slice(0, NAMES_SHOWN).map(quoted), ...others], "and");
  const them = names.length === 1 ? "it" : "them";
  throw new InputError(
    `the program imports ${shown}, but nothing defines ${them}; use \`link\` to join its MERL file with one that exports ${them}`,
  );
}
