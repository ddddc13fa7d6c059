import type { Random } from "@asmgrade/harness/random";
import { GEOMETRY } from "@asmgrade/machines/reptile";
import { minor, times } from "@asmgrade/native-grading/features";
import { longestBody, longestLines, MOST_LINES, manyLabels, namer, upperCaseNamer } from "../common/labels.ts";
import { everySpacing } from "../common/shapes.ts";
import { columns, valid } from "../common/sources.ts";
import { longRemark, printableText } from "../common/values.ts";
import { anyRegister, filler, type Language, ldi, plain, program, shapesInSource, variable } from "./language.ts";

const SPACINGS = [
  (text: string) => text,
  (text: string) => `\t${text.replaceAll(" ", "\t")}\t`,
  (text: string) => `${text.replaceAll(" ", "   ")}  // a: 1 2`,
];

function spacingEverywhere(random: Random, language: Language) {
  const { code, later } = shapesInSource(random, language);
  const values = ["5", "0x5", ""];
  const data = SPACINGS.flatMap((spaced, way) => values.map((value, index) => spaced(`v${way}${index}: ${value}`)));
  // The array comes last, so that a fault in its size moves nothing.
  const array = "\tlast1:\t.space \t2\t// 3";
  return program(
    "Spacing in every kind of statement",
    [...everySpacing(code, SPACINGS), `\t${later}\t`],
    [...data, array],
  );
}

export function spacing(random: Random, language: Language) {
  const [r, name] = [anyRegister(random), namer(random)];
  const [first, second, third] = [name(), name(), name()];
  return [
    valid("Comments and spacing", [
      "",
      `//${printableText(random)}`,
      ".data // not .code",
      "",
      `  ${first}:\t${random.integer(1, 9999)}\t// ${first}: 7`,
      `${second}: // 5`,
      " \t ",
      "\t.code\t",
      `ldi\t${r}\t${second}`,
      `  // dec ${r}`,
      `${third} // jmp ${third}`,
      `\tld ${r} ${r} // then dec ${r} // twice`,
      "",
      `   ld   ${r}   ${r}   `,
      `jmp ${third}\t// ${longRemark(random)}`,
      `ld ${r} ${r} //`,
    ]),
    valid("No data section", [".code", ...times(3, () => plain(filler(random)))]),
    minor(spacingEverywhere(random, language)),
  ];
}

export function many(random: Random) {
  const syntax = { line: columns, use: (label: string) => `jmp ${label}`, filler: () => filler(random), comment: "//" };
  const longest = longestBody(random, namer(random), syntax, { lines: MOST_LINES - 2, statements: GEOMETRY.size });
  const variables = times(1000, namer(random));
  return [
    program("Hundreds of labels", manyLabels(random, namer(random), syntax)),
    program(
      "The longest lines and names, and many variables",
      [...longestLines(upperCaseNamer(random), syntax), ...variables.slice(-9).map((name) => plain(ldi(random, name)))],
      variables.map((name, index) => variable(name, index)),
    ),
    program("The longest source", longest),
  ];
}
