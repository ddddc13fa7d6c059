import type { Assembly, Placement } from "@asmgrade/assembler";
import { hex, sumOf } from "@asmgrade/base";
import { type Segment, segmentEnd, unitCount, unitsToHex } from "@asmgrade/formats";
import { TEXT_RECORD_BYTES } from "@asmgrade/formats/sic-object";
import { type Claim, type Mistake, rewritingModules, type Variation } from "./common/index.ts";

/** A statement's object code, and the reserved space just before it. */
interface Item {
  placement: Placement;
  source: string;
  digits: string;
  gap?: Placement;
}

interface TextRecord {
  at: number;
  items: Item[];
}

/** The decisions of a writer of T records. */
interface Writer {
  digits(item: Item): string;
  joins(open: TextRecord, item: Item): boolean;
  address(first: Item): number;
  count(record: TextRecord): number;
  longest: number;
}

const codeOf = ({ items }: TextRecord) => items.map(({ digits }) => digits).join("");
const sizeOf = ({ items }: TextRecord) => sumOf(items, ({ placement }) => placement.units.length);
const hasRoom = (open: TextRecord, { placement }: Item) => sizeOf(open) + placement.units.length <= TEXT_RECORD_BYTES;
const countOfDigits = (record: TextRecord) => codeOf(record).length >> 1;

const RIGHT: Writer = {
  digits: ({ digits }) => digits,
  joins: (open, item) => !item.gap && hasRoom(open, item),
  address: ({ placement }) => placement.at,
  count: sizeOf,
  longest: TEXT_RECORD_BYTES,
};

function piecesOf(placement: Placement, longest: number): Placement[] {
  const { at, units } = placement;
  if (units.length <= longest) return [placement];
  const rest = { ...placement, at: at + longest, units: units.slice(longest) };
  return [{ ...placement, units: units.slice(0, longest) }, ...piecesOf(rest, longest)];
}

function textRecords({ placements, lines }: Assembly, writer: Writer): string {
  const records: TextRecord[] = [];
  let gap: Placement | undefined;
  for (const placement of placements.flatMap((whole) => piecesOf(whole, writer.longest))) {
    if (placement.kind === "reserved") gap = placement;
    if (placement.units.length === 0) continue;
    const item = {
      placement,
      source: lines[placement.span.line - 1] ?? "",
      digits: unitsToHex(placement.units, 8),
      gap,
    };
    item.digits = writer.digits(item);
    const open = records.at(-1);
    if (open && writer.joins(open, item)) open.items.push(item);
    else records.push({ at: writer.address(item), items: [item] });
    gap = undefined;
  }
  return records.map((record) => `T${hex(record.at, 6)}${hex(writer.count(record), 2)}${codeOf(record)}\n`).join("");
}

/** Puts other T records in place of the right ones. It knows one section, with no ORG. */
function writing(changes: Partial<Writer>): Variation {
  const rewrite = (text: string, assembly: Assembly) =>
    text.replace(/(?:^T.*\n)+/m, () => textRecords(assembly, { ...RIGHT, ...changes }));
  return { text: { "sic-object": rewrite } };
}

/** A writer counts either the bytes that it meant or the digits that it made. */
const spelling = (digits: Writer["digits"]) => [writing({ digits }), writing({ digits, count: countOfDigits })];

function negativeWords(spell: (value: number) => string): Variation[] {
  return spelling(({ source, digits }) => {
    const value = /\sWORD\s+(-\d+)/i.exec(source)?.[1];
    return value && Number(value) < 0 ? spell(Number(value)) : digits;
  });
}

function joined(segments: readonly Segment[], fits: (open: Segment, next: Segment) => boolean): Segment[] {
  const records: Segment[] = [];
  for (const { at, units } of segments) {
    const open = records.at(-1);
    if (open && segmentEnd(open) !== at && fits(open, { at, units })) open.units.push(...units);
    else records.push({ at, units: [...units] });
  }
  return records;
}

const TEXT_RECORDS: Claim = {
  id: "text-records",
  message: "Your T records do not load the bytes at the right addresses.",
  hint: "Load your records by hand: each puts its bytes one after another, from its address.",
};

function recordMistake(id: string, message: string, variations: Variation[], more: Partial<Mistake> = {}): Mistake {
  const { hint } = TEXT_RECORDS;
  return { id, message, hint, broader: TEXT_RECORDS, shows: "output", format: "sic-object", variations, ...more };
}

const ENTRY_POINT: Claim = {
  id: "entry-point",
  message: "Your E record does not hold the address that `END` names.",
  hint: "What does your assembler do with the operand of `END`?",
};

function wrongEntry(message: string, entry: (start: number | undefined, assembly: Assembly) => number | undefined) {
  const variation = rewritingModules((module, assembly) =>
    module.entry === undefined ? {} : { entry: entry(module.start, assembly) ?? module.entry },
  );
  return recordMistake(ENTRY_POINT.id, message, [variation], { hint: ENTRY_POINT.hint, broader: ENTRY_POINT });
}

const WIDTH = { hint: "Every field has a fixed number of digits, whatever its value.", broader: undefined };

export const RECORD_MISTAKES: readonly Mistake[] = [
  recordMistake(
    "no-break-after-gap",
    "You start no new T record after `RESB` or `RESW`, so the bytes after the gap load too low.",
    [
      writing({ joins: hasRoom }),
      writing({ joins: (open, { placement }) => placement.at + placement.units.length - open.at <= TEXT_RECORD_BYTES }),
      rewritingModules(({ segments }) => ({
        segments: joined(segments, (open, next) => open.units.length + next.units.length <= TEXT_RECORD_BYTES),
      })),
    ],
  ),
  recordMistake("record-address", "The T record after a gap has the address of the last `RESB` or `RESW`.", [
    writing({ address: ({ gap, placement }) => (gap ?? placement).at }),
  ]),
  recordMistake("record-count", "A T record's count takes its last item to be 3 bytes, whatever it is.", [
    writing({ count: ({ at, items }) => (items.at(-1)?.placement.at ?? at) - at + 3 }),
    writing({ count: ({ at, items }) => (items.length === 1 ? 1 : (items.at(-1)?.placement.at ?? at) - at + 3) }),
  ]),
  recordMistake(
    "record-count",
    "You write a T record's count in decimal; it is hexadecimal.",
    [writing({ count: (record) => Number.parseInt(String(sizeOf(record)), 16) })],
    { hint: "Read again in which base the numbers of a record are written." },
  ),
  recordMistake(
    "long-constant",
    "A constant of more than 30 bytes goes into one T record.",
    [writing({ longest: Number.POSITIVE_INFINITY })],
    {
      shows: "layout",
      hint: "What does your writer do when one statement alone is too long for a record?",
      broader: undefined,
    },
  ),
  recordMistake(
    "negative-word",
    "A negative `WORD` is not written as six digits of two's complement.",
    [
      ...negativeWords((value) => hex(value >>> 0)),
      ...negativeWords((value) => `FFFFFFFF${hex(value >>> 0)}`),
      ...negativeWords((value) => `-${hex(-value, 5)}`),
      ...negativeWords((value) => `X${hex(-value)}`.padStart(6, "0")),
    ],
    WIDTH,
  ),
  recordMistake(
    "unpadded-address",
    "An instruction's address is not padded with zeros, so one below 1000 makes the instruction too short.",
    spelling(({ placement, digits }) =>
      placement.form?.operands.length ? digits.replace(/(?<=^..)0{1,3}/, "") : digits,
    ),
    WIDTH,
  ),
  wrongEntry("Your E record holds the start address, whatever `END` names.", (start) => start),
  wrongEntry(
    "Your E record holds the address of the first instruction, whatever `END` names.",
    (_, { placements }) => placements.find(({ form }) => form)?.at,
  ),
  recordMistake(
    "length-without-reserved",
    "The length in your H record leaves out reserved space.",
    [
      rewritingModules(({ segments }) => ({ length: unitCount(segments) })),
      rewritingModules(({ segments, start = 0 }) => ({ length: Math.max(start, ...segments.map(segmentEnd)) - start })),
    ],
    { hint: "The length is the memory that the program needs, not the bytes that the file holds.", broader: undefined },
  ),
];
