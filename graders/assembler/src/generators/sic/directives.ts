import type { Random } from "@asmgrade/harness/random";
import { feature, type SourceFeature } from "../common/index.ts";
import { anyWord, Frame, hexBytes, type Language, line, plain } from "./language.ts";

function literals(random: Random, { user }: Language) {
  const [frame, use] = [new Frame(random), user(random)];
  const [text, bytes, after] = [`=C'${frame.name()}'`, `=${hexBytes(random, 2)}`, frame.name()];
  return [
    frame.program("Literals and their pools", [
      ...[text, bytes, text, after].map(use).map(plain),
      plain("LTORG"),
      line(after, use(`=${hexBytes(random, 1)}`)),
      plain(use(`=C'${frame.name()}'`)),
    ]),
  ];
}

function expressions(random: Random, { user }: Language) {
  const [frame, use] = [new Frame(random), user(random)];
  const [buffer, end, length, count] = [frame.name(), frame.name(), frame.name(), frame.name()];
  return [
    frame.program("EQU and expressions", [
      line(count, `EQU ${random.integer(10, 99)}`),
      ...[end, `${buffer}+${random.integer(1, 9)}`, `${end}-1,X`].map(use).map(plain),
      line(buffer, `RESB ${count}`),
      line(end, "EQU *"),
      line(length, `EQU ${end}-${buffer}`),
      ...[length, `${buffer}-${end}`, `${count}+2*${length}`, `${count}/3`].map((value) => plain(`WORD ${value}`)),
    ]),
  ];
}

function blocks(random: Random, { user }: Language) {
  const [frame, use] = [new Frame(random), user(random)];
  const [data, spare, first, second, third] = [frame.name(), frame.name(), frame.name(), frame.name(), frame.name()];
  return [
    frame.program("Program blocks", [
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
    frame.program("ORG into a table and out again", [
      line(data, "RESB 30"),
      plain(`ORG ${data}+${random.integer(1, 9)}`),
      line(first, "RESW 1"),
      line(second, "RESB 2"),
      plain(`ORG ${data}+30`),
      ...[first, second].map(use).map(plain),
    ]),
  ];
}

/** What the textbook adds to both machines' assemblers. */
export function directiveFeatures(language: Language): SourceFeature[] {
  const from = (generate: typeof literals) => (random: Random) => generate(random, language);
  return [
    feature("literals", "`=C'…'` and `=X'…'`, pooled by `LTORG` and `END`", from(literals)),
    feature("expressions", "`EQU`, `*`, and expressions as operands", from(expressions)),
    feature("blocks", "`USE` and `ORG`", from(blocks)),
  ];
}
