import type { Assembly } from "@asmgrade/assembler";
import { BIG_ENDIAN, joinUnits, splitUnits } from "@asmgrade/base";
import type { Geometry, ObjectModule } from "@asmgrade/formats";
import { hasOperand } from "./lines.ts";
import type { Mistake, Variation } from "./mistake.ts";
import { rewritingWords } from "./words.ts";

export function rewritingModules(
  rewrite: (module: ObjectModule, assembly: Assembly) => Partial<ObjectModule>,
): Variation {
  return {
    object: ({ modules }, assembly) => ({
      modules: modules.map((module) => ({ ...module, ...rewrite(module, assembly) })),
    }),
  };
}

const reversed = (word: number, bytes: number) => joinUnits(splitUnits(word, bytes, BIG_ENDIAN).reverse(), BIG_ENDIAN);

export function byteOrder({ unitBits, unitsPerWord, byteOrder }: Geometry): Mistake {
  const [right, wrong] = byteOrder === "little" ? ["low", "high"] : ["high", "low"];
  const bytes = (unitBits * unitsPerWord) / 8;
  const everywhere = rewritingWords(({ word, placement, line }) => {
    const isWord = placement.units.length === unitsPerWord && !hasOperand(line, "string");
    return isWord ? reversed(word, bytes) : undefined;
  });
  const asWritten = rewritingModules(({ segments }) => ({
    segments: segments.map(({ at, units }) => ({ at, units: units.map((unit) => reversed(unit, bytes)) })),
  }));
  return {
    id: "byte-order",
    message: `You write the bytes of each word ${wrong} byte first; the ${right} byte comes first.`,
    hint: "Look at the order in which one word's bytes leave your program.",
    shows: "output",
    variations: unitsPerWord === 1 ? [asWritten, everywhere] : [everywhere],
  };
}

export const ORIGIN_IGNORED: Mistake = {
  id: "origin-ignored",
  message: "Your location counter does not move when the source sets the address.",
  hint: "Check what each pass does with the directive that sets the address.",
  shows: "output",
  variations: [
    {
      engine: (Base) =>
        class extends Base {
          override setOrigin(): void {}
        },
    },
  ],
};
