import { hex, unsigned } from "@asmgrade/base";
import type { Random } from "@asmgrade/harness/random";
import type { Cr16Options } from "@asmgrade/machines/cr16";
import { times } from "@asmgrade/native-grading/features";
import { edges, everyHexDigit, hexEdges, inBinary, inHex } from "../common/values.ts";
import { anyWord, type Language, origin, plain, program, WORD } from "./language.ts";

const UPPER_HALF = 0x8000;
const RECORD_WORDS = 8;

const words = (values: readonly (string | number)[]) => values.map((value) => plain(`.word ${value}`));
const run = (random: Random, at: number, count: number) => [origin(at), ...times(count, () => plain(anyWord(random)))];

export function dataWords(random: Random) {
  const binaries = [...[0, WORD.max, random.integer(2, WORD.max)].map(inBinary), "0b00000000000000000101"];
  return [
    program("Decimal words", ["; data only", ...words(edges(random, WORD)), `${plain(anyWord(random))} ; the last`]),
    program(
      "Hex and binary words",
      words([...hexEdges(random, WORD.max), ...everyHexDigit(random, 4), "0x0b1", "0x000000001f", ...binaries]),
    ),
  ];
}

export function origins(random: Random) {
  const [low, high] = [random.integer(0x20, 0x7f), random.integer(0x1000, 0x7000)];
  return [
    program("Origins forwards and backwards", [
      ...run(random, high, 2),
      plain(`.org 0x${hex(low)}`),
      plain(anyWord(random)),
      origin(high + 100),
      ...run(random, 0, 1),
      ...run(random, high + 3, 1),
      ...run(random, high - 1, 1),
      plain(`.org ${inBinary(high + 50)}`),
      plain(anyWord(random)),
      // No word follows, so these may name any address.
      ...[inHex(WORD.max), inBinary(WORD.max), WORD.max, high].map((address) => plain(`.org ${address}`)),
    ]),
  ];
}

/** A word that, alone in its record, makes the record's checksum 00. */
function zeroChecksum(random: Random, at: number, options: Cr16Options): string[] {
  const address = options["hex-addresses"] === "byte" ? 2 * at : at;
  const high = random.integer(1, 255);
  const low = unsigned(-(2 + (address >> 8) + address + high), 8);
  return [origin(at), ...words([high * 256 + low])];
}

export function records(random: Random, { options }: Language) {
  const unaligned = (page: number) => 0x100 * page + random.integer(1, RECORD_WORDS - 1);
  return [
    program("Long runs, zeros and a checksum of 00", [
      ...run(random, unaligned(1), RECORD_WORDS),
      ...run(random, unaligned(2), 2 * RECORD_WORDS + 1),
      origin(unaligned(3)),
      ...words(times(RECORD_WORDS + 1, () => 0)),
      ...zeroChecksum(random, unaligned(random.integer(4, 0x7f)), options),
    ]),
    program("The upper half of memory", [
      ...run(random, WORD.max - 1, 2),
      ...run(random, UPPER_HALF - 3, RECORD_WORDS + 4),
      ...run(random, random.integer(0x9000, 0xf000), 1),
      ...run(random, random.integer(1, 0xff), 1),
    ]),
    program("A program that starts in the upper half", run(random, random.integer(UPPER_HALF + 1, 0xf000), 2)),
  ];
}
