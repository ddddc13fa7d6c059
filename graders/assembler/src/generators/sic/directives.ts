import type { Random } from "@asmgrade/harness/random";
import { minor, times } from "@asmgrade/native-grading/features";
import { valid } from "../common/sources.ts";
import { edges, printableText } from "../common/values.ts";
import { anyWord, hexBytes, type Language, line, Outline, plain, WORD } from "./language.ts";

const RECORD_BYTES = 30;

const statements = (random: Random, name: string, texts: readonly string[]) =>
  new Outline(random).program(name, texts.map(plain));

export function words(random: Random) {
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
  const outline = new Outline(random);
  const body = constants.flatMap((constant) => {
    const after = outline.name();
    return [plain(`BYTE ${constant}`), line(after, `J ${after}`)];
  });
  return outline.program(name, [...body, plain(`BYTE ${constants[0]}`)]);
}

export function constants(random: Random) {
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

export function reserved(random: Random, { memorySize }: Language) {
  const outline = new Outline(random);
  const [bytes, wordsAt, after] = [outline.name(), outline.name(), outline.name()];
  const word = () => plain(anyWord(random));
  return [
    valid("Reserved space", [
      outline.start(),
      line(outline.first, "RESB 1"),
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
      outline.end(),
    ]),
    ...["RESB", "RESW"].map((directive) => {
      const count = Math.floor(memorySize / (directive === "RESW" ? 3 : 1));
      const lines = [outline.start(), line(outline.first, `${directive} ${count}`), outline.end()];
      return minor(valid(`${directive} of all the memory`, lines));
    }),
  ];
}

export function records(random: Random) {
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

export function literals(random: Random, { user }: Language) {
  const [outline, use] = [new Outline(random), user(random)];
  const [text, bytes, after] = [`=C'${outline.name()}'`, `=${hexBytes(random, 2)}`, outline.name()];
  return [
    outline.program("Literals and their pools", [
      ...[text, bytes, text, after].map(use).map(plain),
      plain("LTORG"),
      line(after, use(`=${hexBytes(random, 1)}`)),
      plain(use(`=C'${outline.name()}'`)),
    ]),
  ];
}

export function expressions(random: Random, { user }: Language) {
  const [outline, use] = [new Outline(random), user(random)];
  const [buffer, end, length, count] = [outline.name(), outline.name(), outline.name(), outline.name()];
  return [
    outline.program("EQU and expressions", [
      line(count, `EQU ${random.integer(10, 99)}`),
      ...[end, `${buffer}+${random.integer(1, 9)}`, `${end}-1,X`].map(use).map(plain),
      line(buffer, `RESB ${count}`),
      line(end, "EQU *"),
      line(length, `EQU ${end}-${buffer}`),
      ...[length, `${buffer}-${end}`, `${count}+2*${length}`, `${count}/3`].map((value) => plain(`WORD ${value}`)),
    ]),
  ];
}

export function blocks(random: Random, { user }: Language) {
  const [outline, use] = [new Outline(random), user(random)];
  const [data, spare, first, second, third] = [
    outline.name(),
    outline.name(),
    outline.name(),
    outline.name(),
    outline.name(),
  ];
  return [
    outline.program("Program blocks", [
      plain(use(first)),
      plain(`USE ${data}`),
      line(first, anyWord(random)),
      plain(`USE ${spare}`),
      line(second, `RESB ${random.integer(10, 99)}`),
      plain("USE"),
      ...[second, third].map(use).map(plain),
      plain(`USE ${data}`),
      line(third, anyWord(random)),
    ]),
    outline.program("ORG into a table and out again", [
      line(data, "RESB 30"),
      plain(`ORG ${data}+${random.integer(1, 9)}`),
      line(first, "RESW 1"),
      line(second, "RESB 2"),
      plain(`ORG ${data}+30`),
      ...[first, second].map(use).map(plain),
    ]),
  ];
}
