import { counted, InputError, UsageError } from "@asmgrade/base";
import { type Image, imageOf, type ObjectFile, toImage } from "@asmgrade/formats";
import { movedCode, relocatableOf, requireLinked, WORD_BYTES } from "@asmgrade/formats/binary";
import { merl } from "@asmgrade/formats/merl";
import type { Executable } from "@asmgrade/simulator";
import type { Loadable } from "../machine.ts";
import { EXIT_ADDRESS, GEOMETRY, showWord } from "./state.ts";

function imageAt(at: number, bytes: Uint8Array): Image {
  if (at + bytes.length <= GEOMETRY.size) return toImage([{ at, units: Array.from(bytes) }]);
  const program = `${counted(bytes.length, "byte")} loaded at ${showWord(at)}`;
  throw new InputError(
    `${program} would pass the end of memory, ${showWord(GEOMETRY.size - 1)}; load the program lower, or make it smaller`,
  );
}

function relocatedImage(object: ObjectFile, at: number): Image {
  if (at % WORD_BYTES !== 0 || at < 0 || at >= GEOMETRY.size) {
    throw new UsageError(
      `cannot load at ${at}: the address must be a multiple of 4 from 0 to ${showWord(GEOMETRY.size - WORD_BYTES)}`,
    );
  }
  if (at !== 0 && object.modules.some(({ relocations }) => relocations === undefined)) {
    throw new UsageError(
      "this format does not say which words hold addresses, so it loads only at 0; use the source or a MERL file",
    );
  }
  return imageAt(at, movedCode(relocatableOf(object), at));
}

function loadedImage(object: ObjectFile, { format, at }: Loadable): Image {
  if (at !== undefined) return relocatedImage(object, at);
  // With no loader to move it, a MERL file is run whole: its first word jumps over the header.
  return format === merl.name ? imageAt(0, merl.write(object, GEOMETRY)) : imageOf(object);
}

export function load(loadable: Loadable): Executable {
  const { assembly, at: entry = 0 } = loadable;
  const object = assembly ? assembly.object : loadable.object;
  requireLinked(object);
  return {
    image: loadedImage(object, loadable),
    entry,
    registers: { $30: GEOMETRY.size, $31: EXIT_ADDRESS },
    kindAt: assembly && ((address) => assembly.placementAt(address - entry)?.kind),
  };
}
