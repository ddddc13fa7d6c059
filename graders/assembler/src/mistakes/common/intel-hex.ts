import { bytesOfHex, hex, sum } from "@asmgrade/base";
import { flatten, type Segment, segmentEnd, toImage } from "@asmgrade/formats";
import type { Claim, Mistake, Variation } from "./mistake.ts";
import { rewritingModules } from "./objects.ts";

const rewriting = (rewrite: (text: string) => string): Variation => ({ text: { ihex: rewrite } });

/** The end record, and often the 04 record too, is a constant in a program, and so right whatever the formula. */
function summing(checksum: (bytes: number[]) => number): Variation[] {
  return [/^00$/, /^0[04]$/, /^/].map((types) =>
    rewriting((text) =>
      text.replace(/^:(\w{6}(\w\w)\w*)\w\w$/gm, (record, digits, type) =>
        types.test(type) ? `:${digits}${hex(checksum(bytesOfHex(digits)), 2)}` : record,
      ),
    ),
  );
}

const CHECKSUM: Claim = {
  id: "checksum",
  message: "Your records have wrong checksums.",
  hint: "Add up every byte of one of your records, the checksum included, and look at the low byte of the total.",
};

function wrongChecksum(message: string, checksum: (bytes: number[]) => number): Mistake {
  return { ...CHECKSUM, message, broader: CHECKSUM, shows: "output", format: "ihex", variations: summing(checksum) };
}

const CHECKSUMS = [
  wrongChecksum(
    "Your checksums are the one's complement of the sum, so each is 1 too low.",
    (bytes) => ~sum(bytes) & 0xff,
  ),
  wrongChecksum("Your checksums are the sum of the bytes itself, not negated.", (bytes) => sum(bytes) & 0xff),
  wrongChecksum(
    "Your checksum is not cut to a byte after it is negated, so it is `100` where `00` is due.",
    (bytes) => 0x100 - (sum(bytes) & 0xff),
  ),
  wrongChecksum("Your checksums cover only a record's data bytes.", (bytes) => -sum(bytes.slice(4)) & 0xff),
  wrongChecksum("Your checksums leave out a record's count.", (bytes) => -sum(bytes.slice(1)) & 0xff),
];

function withWideAddresses(text: string): string {
  let upper = "";
  return text.replace(/^:(\w\w)(\w{4})(\w\w)(\w*)$/gm, (record, count, offset, type, rest) => {
    if (type === "04") upper = rest.slice(0, 4).replace(/^0+/, "");
    return type === "00" ? `:${count}${upper}${offset}${type}${rest}` : record;
  });
}

function zeroFilled(segments: readonly Segment[], isFromZero: boolean): Segment[] {
  const image = toImage(segments);
  const at = isFromZero ? 0 : (image[0]?.at ?? 0);
  return [{ at, units: flatten(image).slice(at) }];
}

function packedFromZero(segments: readonly Segment[]): Segment[] {
  const packed: Segment[] = [];
  for (const { units } of toImage(segments))
    packed.push({ at: segmentEnd(packed.at(-1) ?? { at: 0, units: [] }), units });
  return packed;
}

function hexMistake(id: string, message: string, hint: string, ...variations: Variation[]): Mistake {
  return { id, message, hint, shows: "output", format: "ihex", variations };
}

const HIGH_ADDRESS_HINT = "Follow a word whose byte address does not fit in four hex digits.";

export const INTEL_HEX_MISTAKES: readonly Mistake[] = [
  ...CHECKSUMS,
  hexMistake(
    "address-too-wide",
    "After a type 04 record, your address field still holds the upper bits, so it has five digits.",
    HIGH_ADDRESS_HINT,
    rewriting(withWideAddresses),
  ),
  hexMistake(
    "no-upper-address",
    "You write no type 04 record, so what belongs past the first 64 KB loads at the bottom of memory.",
    HIGH_ADDRESS_HINT,
    rewriting((text) => text.replace(/^:02000004.*\n/gm, "")),
  ),
  hexMistake(
    "no-end-record",
    "Your hex file has no end record.",
    "See how the assignment says that the file ends.",
    rewriting((text) => text.replace(":00000001FF\n", "")),
  ),
  hexMistake(
    "records-from-zero",
    "Your records start at address 0 and run on, wherever the source puts its words.",
    "Where does a record's address come from?",
    rewritingModules(({ segments }) => ({ segments: packedFromZero(segments) })),
  ),
  {
    isBulky: true,
    ...hexMistake(
      "gaps-filled",
      "Your records fill the gaps between origins with zeros; they should load only what the source emits.",
      "How does your program tell a word that is 0 from an address that holds nothing?",
      ...[false, true].map((isFromZero) =>
        rewritingModules(({ segments }) => ({ segments: zeroFilled(segments, isFromZero) })),
      ),
    ),
  },
];
