import type { Random } from "@asmgrade/harness/random";
import { DIRECT, type Instruction, LONG_ADDRESS, PC_RELATIVE, REGISTER_NAMES } from "@asmgrade/machines/sic";
import { shuffledCycle, times, valuesIn } from "@asmgrade/native-grading/features";
import { pastLimits, valid } from "../common/sources.ts";
import { edges } from "../common/values.ts";
import { anyWord, type Language, line, Outline, plain, unlabelled } from "./language.ts";

const REGISTERS = REGISTER_NAMES.filter((name) => name !== undefined);

export function shortFormats(random: Random, { forms }: Language) {
  const [first, second] = [shuffledCycle(random, REGISTERS), shuffledCycle(random, REGISTERS)];
  const lines = ({ mnemonic, operands }: Instruction) => {
    const numbers = operands.find(({ kind }) => kind === "number");
    const values = numbers ? valuesIn(numbers.range) : times(operands.length > 0 ? 3 : 1, () => 0);
    return values.map((value) => {
      const texts = operands.map(({ kind }, index) => (kind === "number" ? value : index === 0 ? first() : second()));
      return plain(`${mnemonic} ${texts.join(",")}`);
    });
  };
  const short = forms.filter(({ format }) => format === 1 || format === 2);
  return [new Outline(random).program("Formats 1 and 2", short.flatMap(lines))];
}

export function modes(random: Random, { user }: Language) {
  const [outline, use] = [new Outline(random), user(random)];
  const [later, constant] = [outline.name(), outline.name()];
  const values = [outline.first, later, constant, ...edges(random, DIRECT)];
  return [
    outline.program("Immediate, indirect and direct operands", [
      line(constant, `EQU ${random.integer(10, DIRECT.max)}`),
      ...values.flatMap((value) => [`LDA #${value}`, use(`@${value}`), use(value)]).map(plain),
      line(later, anyWord(random)),
    ]),
  ];
}

export function format4(random: Random, { forms }: Language) {
  const outline = new Outline(random);
  const far = outline.name();
  const operand = shuffledCycle(random, [outline.first, far, `${far},X`, `@${far}`]);
  const long = forms.filter(({ format }) => format === 4);
  return [
    outline.program("Format 4", [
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
  outline: Outline,
  back: number,
  ahead: number,
  middle: (behind: string, beyond: string) => Middle,
) {
  const [behind, beyond] = [outline.name(), outline.name()];
  return [
    line(behind, `RESB ${back - 3}`),
    middle(behind, beyond),
    plain(`RESB ${ahead}`),
    line(beyond, anyWord(random)),
  ];
}

export function relative(random: Random, { user }: Language) {
  const [outline, use] = [new Outline(random), user(random)];
  const [base, top, near] = [outline.name(), outline.name(), outline.name()];
  const { min, max } = PC_RELATIVE;
  return [
    outline.program("As far as the program counter reaches", [
      ...between(random, outline, -min, 1, (behind) => plain(use(behind))),
      ...between(random, outline, 6, max, (_, beyond) => plain(use(beyond))),
    ]),
    outline.program("Base-relative operands", [
      plain(`BASE ${base}`),
      ...[base, top, `${top},X`, `#${top}`].map((operand) => plain(`LDA ${operand}`)),
      plain(`RESB ${random.integer(3000, 9000)}`),
      line(base, use(near)),
      line(near, `RESB ${DIRECT.max - 3}`),
      line(top, use(base)),
    ]),
  ];
}

export function sections(random: Random) {
  const outline = new Outline(random);
  const [{ first }, other, table, end] = [outline, outline.name(), outline.name(), outline.name()];
  return [
    valid("Control sections", [
      outline.start(),
      plain(`EXTDEF ${table},${end}`),
      plain(`EXTREF ${other}`),
      line(first, `+JSUB ${other}`),
      line(table, `RESW ${random.integer(2, 99)}`),
      line(end, anyWord(random)),
      line(other, "CSECT"),
      plain(`EXTREF ${table},${end}`),
      ...[`+LDA ${table},X`, `+STA ${end}+3`, "RSUB", `WORD ${end}-${table}`].map(plain),
      outline.end(),
    ]),
  ];
}

function badOperands(random: Random) {
  const outline = new Outline(random);
  const { first } = outline;
  return outline.broken([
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
  const outline = new Outline(random);
  const [base, past] = [outline.name(), outline.name()];
  // An assembler that takes a missing BASE for 0 accepts the first of these.
  const outOfReach = (behind: string, beyond: string) =>
    unlabelled("LDA #5", {
      "a label one byte too far back, with no BASE": `LDA ${behind}`,
      "a label one byte too far ahead, with no BASE": `LDA ${beyond}`,
    });
  return outline.broken([
    ...between(random, outline, 1 - PC_RELATIVE.min, PC_RELATIVE.max + 1, outOfReach),
    plain(`BASE ${base}`),
    unlabelled(`LDA ${base}`, { "a label one byte too far from BASE": `LDA ${past}` }),
    plain("NOBASE"),
    unlabelled("LDA #5", { "a base-relative operand after NOBASE": `LDA ${base}` }),
    plain("RESB 3000"),
    line(base, `RESB ${DIRECT.max + 1}`),
    line(past, anyWord(random)),
  ]);
}

export const badXe = (random: Random) => [...badOperands(random), ...badDistances(random)];
