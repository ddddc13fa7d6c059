import { counted, InputError, quoted, sumOf } from "@asmgrade/base";
import type { ObjectFile, Relocation } from "@asmgrade/formats";
import {
  movedCode,
  objectFrom,
  type Relocatable,
  relocatableOf,
  viewOf,
  wordRelocation,
} from "@asmgrade/formats/binary";
import type { Linker } from "../machine.ts";
import { GEOMETRY } from "./state.ts";

type Input = Relocatable & { file: string };

/** Lays the modules end to end, with their imports still open. */
function join(inputs: readonly Input[]): Relocatable {
  const size = sumOf(inputs, ({ code }) => code.length);
  if (size > GEOMETRY.size) {
    throw new InputError(
      `the linked code would have ${counted(size, "byte")}, but memory holds ${counted(GEOMETRY.size, "byte")}`,
    );
  }
  const joined: Relocatable = { code: new Uint8Array(size), relocations: [], exports: [] };
  let base = 0;
  for (const input of inputs) {
    joined.code.set(movedCode(input, base), base);
    for (const { at, symbol } of input.relocations) joined.relocations.push(wordRelocation(base + at, symbol));
    for (const { name, address } of input.exports) joined.exports.push({ name, address: base + address });
    base += input.code.length;
  }
  return joined;
}

function checkExports(inputs: readonly Input[]): void {
  const exporters = new Map<string, string>();
  for (const { file, exports } of inputs) {
    for (const { name } of exports) {
      const earlier = exporters.get(name);
      if (earlier !== undefined) {
        throw new InputError(
          `${quoted(name)} is exported by both ${earlier} and ${file}; rename one, or remove its \`.export\``,
        );
      }
      exporters.set(name, file);
    }
  }
}

function link(objects: readonly { file: string; object: ObjectFile }[]): ObjectFile {
  const inputs = objects.map(({ file, object }) => ({ file, ...relocatableOf(object) }));
  checkExports(inputs);
  const joined = join(inputs);
  const addresses = new Map(joined.exports.map(({ name, address }) => [name, address]));
  const words = viewOf(joined.code);
  const resolve = (relocation: Relocation) => {
    const address = relocation.symbol === undefined ? undefined : addresses.get(relocation.symbol);
    if (address === undefined) return relocation;
    words.setUint32(relocation.at, address);
    return wordRelocation(relocation.at);
  };
  return objectFrom({ ...joined, relocations: joined.relocations.map(resolve) });
}

export const linker: Linker = { format: "merl", link };
