import type { Random } from "@asmgrade/harness/random";
import { edges, feature, minor, printableText, type SourceFeature, times, valid } from "../common/index.ts";
import { anyWord, Frame, hexBytes, type Language, line, plain, WORD } from "./language.ts";

const RECORD_BYTES = 30;

const statements = (random: Random, name: string, texts: readonly string[]) =>
  new Frame(random).program(name, texts.map(plain));

function words(random: Random) {
  const values = [...edges(random, WORD), random.integer(100, 999)];
  return [
    statements(
      random,
      "Words up to their limits",
      values.map((value) => `WORD ${value}`),
    ),
  ];
}

/** After each constant stands an instruction that shows where pass 1 thinks it is. */
function measured(random: Random, name: string, constants: readonly string[]) {
  const frame = new Frame(random);
  const body = constants.flatMap((constant) => {
    const after = frame.name();
    return [plain(`BYTE ${constant}`), line(after, `J ${after}`)];
  });
  return frame.program(name, [...body, plain(`BYTE ${constants[0]}`)]);
}

function constants(random: Random) {
  const characters = printableText(random).replace(/[' .,]/g, "");
  const texts = ["Z", ...(characters.match(/.{1,23}/g) ?? []), "A B", " A .B,X  ", "C0DE", " ", ".", ","];
  const digits = random.shuffle([..."0123456789ABCDEF"]).join("");
  return [
    measured(
      random,
      "Character constants",
      texts.map((text) => `C'${text}'`),
    ),
    measured(random, "Hex constants", [hexBytes(random, 1), "X'00'", "X'000A'", `X'${digits}'`, hexBytes(random, 3)]),
  ];
}

function reserved(random: Random, { memorySize }: Language) {
  const frame = new Frame(random);
  const [bytes, wordsAt, after] = [frame.name(), frame.name(), frame.name()];
  const word = () => plain(anyWord(random));
  return [
    valid("Reserved space", [
      frame.start(),
      line(frame.first, "RESB 1"),
      ...[bytes, wordsAt, after].map((label) => plain(`LDA ${label}`)),
      line(bytes, `RESB ${random.integer(10, 19)}`),
      word(),
      plain("RESW 1"),
      word(),
      line(wordsAt, `RESW ${random.integer(10, 99)}`),
      plain("RESB 2"),
      line(after, anyWord(random)),
      plain(`RESB ${random.integer(4096, 9999)}`),
      word(),
      plain(`RESW ${random.integer(2, 9)}`),
      frame.end(),
    ]),
    ...["RESB", "RESW"].map((directive) => {
      const count = Math.floor(memorySize / (directive === "RESW" ? 3 : 1));
      const lines = [frame.start(), line(frame.first, `${directive} ${count}`), frame.end()];
      return minor(valid(`${directive} of all the memory`, lines));
    }),
  ];
}

function records(random: Random) {
  const run = (count: number) => times(count, () => anyWord(random));
  const bytes = (count: number) => `BYTE ${hexBytes(random, count)}`;
  const text = (count: number) => `BYTE C'${times(count, () => random.pick("ABCDEFGHIJKLMNOP")).join("")}'`;
  // With the opening word, the first record holds exactly 30 bytes, and the next two stop at 28 and 29.
  const filling = [...run(9), bytes(1), ...run(10), bytes(2), ...run(8), bytes(2), ...run(9), bytes(1), bytes(1)];
  const long = [text(RECORD_BYTES + 1), ...run(1), bytes(RECORD_BYTES), text(2 * RECORD_BYTES), ...run(1)];
  return [
    statements(random, "Records that fill up", filling),
    statements(random, "Constants longer than a record", [...long, bytes(random.integer(61, 80)), ...run(1)]),
  ];
}

export function dataFeatures(language: Language): SourceFeature[] {
  return [
    feature("words", "`WORD`, up to its limits", words),
    feature("constants", "`BYTE` with every printable character and every hex digit", constants),
    feature("reserved", "`RESB` and `RESW` first, last, together and between words", (random) =>
      reserved(random, language),
    ),
    feature("records", "T records that fill up, and constants longer than one", records),
  ];
}
