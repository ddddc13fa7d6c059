import type { Random } from "@asmgrade/harness/random";
import { minor, times } from "@asmgrade/native-grading/features";
import {
  LONGEST_LINE,
  longestBody,
  longestLines,
  MOST_LINES,
  manyLabels,
  namer,
  upperCaseNamer,
} from "../common/labels.ts";
import { everySpacing } from "../common/shapes.ts";
import { valid } from "../common/sources.ts";
import { longRemark, printableText } from "../common/values.ts";
import { anyRegister, anyValue, type Forms, filler, line, shapesFor, symbol } from "./language.ts";

const SPACINGS = [
  (text: string) => `\t${text.replaceAll(" ", "\t")}\t`,
  (text: string) => `${text.replaceAll(" ", "   ")}\t;;:a .w 1`,
];

function spacingEverywhere(random: Random, forms: Forms) {
  const [name, shapes] = [namer(random), shapesFor(random, forms)];
  const others = SPACINGS.flatMap((spaced, way) =>
    [".s", symbol(name(), 1), ".w", `:${name()} .w 1`, `.a ${10 * (way + 1)}`, ".c"].map(spaced),
  );
  return valid("Spacing in every kind of statement", [...others, ...everySpacing(shapes, SPACINGS), "\t.e\t", " \t"]);
}

export function spacing(random: Random, forms: Forms) {
  const [r, label] = [anyRegister(random), namer(random)()];
  return [
    valid("Comments and spacing", [
      "",
      `;;${printableText(random)}`,
      "\t.c\t;; not .w",
      `add ${r} ${r} ${r}`,
      `\tadd\t${r}\t${r}\t#${anyValue(random)}\t`,
      " \t ",
      `  ;; :${label} jr ${r}`,
      `   :${label}   jr   ${r}   ;; one ;; two`,
      `jmp always ${label} ;; ${longRemark(random)}`,
      `  .w  ${anyValue(random)}\t${anyValue(random)} ;; 3 4`,
      `${anyValue(random)} ;;`,
      " .e ;; the end",
      "",
      ";; Comments may follow it.",
    ]),
    minor(spacingEverywhere(random, forms)),
  ];
}

export function many(random: Random) {
  const use = (label: string) => `jmp always ${label}`;
  const syntax = { line, use, filler: () => filler(random), comment: ";;" };
  const inCode = (name: string, lines: readonly string[]) => valid(name, [".c", ...lines, ".e"]);
  const symbols = times(1000, upperCaseNamer(random));
  return [
    inCode("Hundreds of labels", manyLabels(random, namer(random), syntax)),
    inCode("The longest lines and names, and many symbols", [
      ...longestLines(namer(random), syntax),
      ...[".s", ...symbols.map(symbol), ".w", symbols.slice(-9).join(" ")],
      times((LONGEST_LINE + 1) / 2, () => random.integer(0, 9)).join(" "),
    ]),
    inCode("The longest source", longestBody(random, namer(random), syntax, { lines: MOST_LINES - 2 })),
  ];
}
