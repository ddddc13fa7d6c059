import type { Random } from "@asmgrade/harness/random";
import { type Instruction, LONG_ADDRESS, PC_RELATIVE, REGISTER_NAMES } from "@asmgrade/machines/sic";
import {
  breakable,
  dealer,
  edges,
  type Faults,
  feature,
  pastLimits,
  type SourceFeature,
  span,
  times,
  valid,
} from "../common/index.ts";
import { anyWord, Frame, type Language, line, plain } from "./language.ts";

const DIRECT = { min: 0, max: 4095 };
const REGISTERS = REGISTER_NAMES.filter((name) => name !== undefined);

const unlabelled = (text: string, faults: Faults) => breakable(text, faults, plain);

function shortFormats(random: Random, { forms }: Language) {
  const [first, second] = [dealer(random, REGISTERS), dealer(random, REGISTERS)];
  const lines = ({ mnemonic, operands }: Instruction) => {
    const numbers = operands.find(({ kind }) => kind === "number");
    const values = numbers ? span(numbers.range) : times(operands.length > 0 ? 3 : 1, () => 0);
    return values.map((value) => {
      const texts = operands.map(({ kind }, index) => (kind === "number" ? value : index === 0 ? first() : second()));
      return plain(`${mnemonic} ${texts.join(",")}`);
    });
  };
  const short = forms.filter(({ format }) => format === 1 || format === 2);
  return [new Frame(random).program("Formats 1 and 2", short.flatMap(lines))];
}

function modes(random: Random, { user }: Language) {
  const [frame, use] = [new Frame(random), user(random)];
  const [later, constant] = [frame.name(), frame.name()];
  const values = [frame.first, later, constant, ...edges(random, DIRECT)];
  return [
    frame.program("Immediate, indirect and direct operands", [
      line(constant, `EQU ${random.integer(10, DIRECT.max)}`),
      ...values.flatMap((value) => [`LDA #${value}`, use(`@${value}`), use(value)]).map(plain),
      line(later, anyWord(random)),
    ]),
  ];
}

function format4(random: Random, { forms }: Language) {
  const frame = new Frame(random);
  const far = frame.name();
  const operand = dealer(random, [frame.first, far, `${far},X`, `@${far}`]);
  const long = forms.filter(({ format }) => format === 4);
  return [
    frame.program("Format 4", [
      ...long.map(({ mnemonic, operands }) => plain(`${mnemonic} ${operands.length > 0 ? operand() : ""}`)),
      ...[far, ...edges(random, LONG_ADDRESS)].map((value) => plain(`+LDB #${value}`)),
      plain(`RESB ${random.integer(0x10000, 0xf0000)}`),
      line(far, anyWord(random)),
    ]),
  ];
}

/** Three bytes between a label `back` bytes behind their end and one `ahead` bytes after it. */
function between<Middle>(
  random: Random,
  frame: Frame,
  back: number,
  ahead: number,
  middle: (behind: string, beyond: string) => Middle,
) {
  const [behind, beyond] = [frame.name(), frame.name()];
  return [
    line(behind, `RESB ${back - 3}`),
    middle(behind, beyond),
    plain(`RESB ${ahead}`),
    line(beyond, anyWord(random)),
  ];
}

function relative(random: Random, { user }: Language) {
  const [frame, use] = [new Frame(random), user(random)];
  const [base, top, near] = [frame.name(), frame.name(), frame.name()];
  const { min, max } = PC_RELATIVE;
  return [
    frame.program("As far as the program counter reaches", [
      ...between(random, frame, -min, 1, (behind) => plain(use(behind))),
      ...between(random, frame, 6, max, (_, beyond) => plain(use(beyond))),
    ]),
    frame.program("Base-relative operands", [
      plain(`BASE ${base}`),
      ...[base, top, `${top},X`, `#${top}`].map((operand) => plain(`LDA ${operand}`)),
      plain(`RESB ${random.integer(3000, 9000)}`),
      line(base, use(near)),
      line(near, `RESB ${DIRECT.max - 3}`),
      line(top, use(base)),
    ]),
  ];
}

function sections(random: Random) {
  const frame = new Frame(random);
  const [{ first }, other, table, end] = [frame, frame.name(), frame.name(), frame.name()];
  return [
    valid("Control sections", [
      frame.start(),
      plain(`EXTDEF ${table},${end}`),
      plain(`EXTREF ${other}`),
      line(first, `+JSUB ${other}`),
      line(table, `RESW ${random.integer(2, 99)}`),
      line(end, anyWord(random)),
      line(other, "CSECT"),
      plain(`EXTREF ${table},${end}`),
      ...[`+LDA ${table},X`, `+STA ${end}+3`, "RSUB", `WORD ${end}-${table}`].map(plain),
      frame.end(),
    ]),
  ];
}

function badOperands(random: Random) {
  const frame = new Frame(random);
  const { first } = frame;
  return frame.broken([
    unlabelled("LDA #5", {
      ...pastLimits("a format 3 immediate", DIRECT, (value) => `LDA #${value}`),
      "a format 4 immediate above 20 bits": `+LDA #${LONG_ADDRESS.max + 1}`,
      ",X with #": `LDA #${first},X`,
      ",X with @": `LDA @${first},X`,
    }),
    unlabelled("ADDR A,S", {
      "an unknown register": "ADDR A,Q",
      "one register where two belong": "ADDR A",
      "+ before a format 2 instruction": "+ADDR A,S",
      ...pastLimits("a shift", { min: 1, max: 16 }, (count) => `SHIFTL A,${count}`),
      "a service number above 15": "SVC 16",
    }),
  ]);
}

function badDistances(random: Random) {
  const frame = new Frame(random);
  const [base, past] = [frame.name(), frame.name()];
  // An assembler that takes a missing BASE for 0 accepts the first of these.
  const outOfReach = (behind: string, beyond: string) =>
    unlabelled("LDA #5", {
      "a label one byte too far back, with no BASE": `LDA ${behind}`,
      "a label one byte too far ahead, with no BASE": `LDA ${beyond}`,
    });
  return frame.broken([
    ...between(random, frame, 1 - PC_RELATIVE.min, PC_RELATIVE.max + 1, outOfReach),
    plain(`BASE ${base}`),
    unlabelled(`LDA ${base}`, { "a label one byte too far from BASE": `LDA ${past}` }),
    plain("NOBASE"),
    unlabelled("LDA #5", { "a base-relative operand after NOBASE": `LDA ${base}` }),
    plain("RESB 3000"),
    line(base, `RESB ${DIRECT.max + 1}`),
    line(past, anyWord(random)),
  ]);
}

export function xeFeatures(language: Language): SourceFeature[] {
  const from = (generate: typeof modes) => (random: Random) => generate(random, language);
  return [
    feature("short-formats", "Formats 1 and 2, with every register and count", from(shortFormats)),
    feature("modes", "`#`, `@` and direct operands: labels, numbers and absolute symbols", from(modes)),
    feature("format-4", "Every `+` instruction, with M records", from(format4)),
    feature("relative", "PC-relative and base-relative operands, as far as they reach", from(relative)),
    feature("sections", "`CSECT`, `EXTDEF` and `EXTREF`", sections),
    feature("bad-xe", "Wrong registers and modes, and operands one step out of reach", (random) => [
      ...badOperands(random),
      ...badDistances(random),
    ]),
  ];
}
