import { groupBy } from "@asmgrade/base";
import type { Random } from "@asmgrade/harness/random";
import { CONDITIONS } from "@asmgrade/machines/s2";
import { inGroups } from "@asmgrade/native-grading/features";
import { breakRules, inOperands, inStatements, only, type Rule, type Surroundings } from "../common/break-rules.ts";
import { Constants, namer } from "../common/labels.ts";
import {
  inPlaceOf,
  outOfRange,
  pastRangeByName,
  tooFewOperands,
  tooManyOperands,
  wrapsIntoRange,
} from "../common/rules.ts";
import type { Shape } from "../common/shapes.ts";
import { breakable, breakableLine, refusals } from "../common/sources.ts";
import {
  anyRegister,
  type Forms,
  filler,
  LAST_ADDRESS,
  line,
  plain,
  shapesInSource,
  symbol,
  WORD,
} from "./language.ts";

/** Each operand's `#`, `@` or `+` changed, left out or put in, where no form has that. */
function wrongPrefixes(forms: Forms): Rule {
  const patternOf = (text: string) =>
    text.split(" ").map((word, index) => (index === 0 ? word : word.replace(/[\w-]+/, "")));
  const known = new Set(forms.map(({ syntax }) => patternOf(syntax).join()));
  return inStatements("parts", (text) => {
    const words = text.split(" ");
    const changed = words.flatMap((word, index) =>
      index === 0
        ? []
        : ["", "#", "@", "+"].map((prefix) => words.with(index, word.replace(/^[#@+]?/, prefix)).join(" ")),
    );
    // `+4` might pass for a number.
    const wrong = changed.filter((each) => !known.has(patternOf(each).join()) && !/\+\d/.test(each));
    return wrong.map((each) => ({ "a wrong #, @ or +": each }));
  });
}

export function badSyntax(random: Random, forms: Forms) {
  const { shapes, code, ordinary, breaking } = shapesInSource(random, forms);
  const r = anyRegister(random);
  const [operation = "", other = ""] = random
    .shuffle(inGroups(forms, "arithmetic", "logic"))
    .map((form) => form.mnemonic);
  return [
    ...breaking(shapes, [
      only(code, wrongPrefixes(forms)),
      only(code, tooFewOperands("parts")),
      only(code, tooManyOperands("shapes", [" r1", " 1"])),
      only(ordinary, inPlaceOf("register", "parts", "a number for a register", "1")),
      inPlaceOf("number", "parts", "a register for a value", "r1"),
      inPlaceOf("number", "parts", "a letter in a number", ["12z", "0x1", "1e1"]),
      inPlaceOf("keyword", "places", "an unknown condition", ["never", "ne", "eqq"]),
    ]),
    ...refusals([
      ".c",
      breakable(filler(random), {
        "an unknown mnemonic": [`${operation}q ${r} ${r} ${r}`, `ldi ${r} 5`, "nop"],
        "an unknown meta command": [".q", ".cc"],
        "too few operands": [`ld ${r} @5`, `ld ${r} +${r}`, `st @5 ${r}`, `st +${r} ${r}`, `${other} ${r} #5`],
        "an immediate with no #": `${operation} ${r} ${r} 5`,
        "a wrong #, @ or +": [
          `${other} ${r} ${r} @5`,
          `ld ${r} ${r} ${r}`,
          `ld ${r} #5 ${r}`,
          `st 5 ${r} ${r}`,
          `st ${r} ${r} ${r}`,
          "jmp always #5",
        ],
        "a store to an immediate": `st #5 ${r}`,
      }),
      ".e",
    ]),
  ];
}

export function badRanges(random: Random, forms: Forms) {
  const { name, shapes, extended, breaking } = shapesInSource(random, forms);
  const symbols = new Constants(name);
  const namesFor = (value: number) => (value < WORD.min || value > WORD.max ? [] : symbols.namesFor(value));
  const wrapping = inOperands("parts", ({ range }) =>
    range && range.min < 0 && range.max < WORD.max
      ? { "a name that is in range only when cut short": namesFor(WORD.max).slice(0, 1) }
      : undefined,
  );
  return [
    ...breaking(shapes, [
      outOfRange("mnemonics"),
      inPlaceOf("register", "mnemonics", "the register r32", "r32"),
      only(extended, inPlaceOf("register", "shapes", "a bare register out of range", ["32", "-1"])),
      wrapsIntoRange("parts"),
    ]),
    ...breaking(
      shapes,
      [pastRangeByName("places", "max", namesFor), pastRangeByName("parts", "min", namesFor), wrapping],
      symbols,
    ),
    ...highLabels(random, shapes),
  ];
}

/** A label one step above the range of each field that can hold an address. */
function highLabels(random: Random, shapes: readonly Shape[]) {
  const name = namer(random);
  const labels = new Constants(name);
  const rule = inOperands("parts", ({ range }) =>
    range && range.max < LAST_ADDRESS ? { "a label out of range": labels.namesFor(range.max + 1) } : undefined,
  );
  const around: Surroundings["around"] = () => {
    const [before, after] = labels.definitions((label, value) => [`.a ${value}`, line(label, "")]);
    return [
      [".c", ...before, ".a 0"],
      [...after, ".e"],
    ];
  };
  return breakRules(random, shapes, [rule], { line, spareLabel: name(), around });
}

export function badNames(random: Random, forms: Forms) {
  const { name, earlier, later, shapes, breaking } = shapesInSource(random, forms);
  const symbols = new Constants(name);
  const [small, other, first, step] = [name(), name(), name(), filler(random)];
  const reserved = {
    mnemonic: [...groupBy(forms, ({ group }) => group).values()].map((alike) => alike.map(({ mnemonic }) => mnemonic)),
    register: [
      ["r0", "r9"],
      ["r10", "r31"],
    ],
    condition: [CONDITIONS.map((condition) => condition.name)],
  };
  const named = (what: string, define: (word: string) => string) =>
    Object.fromEntries(
      Object.entries(reserved).map(([kind, sets]) => [
        `${what} named like a ${kind}`,
        sets.map((set) => define(random.pick(set))),
      ]),
    );
  return [
    ...breaking(
      shapes,
      [
        inPlaceOf("number", "shapes", "an undefined name", [name(), earlier.toUpperCase(), `${later}1`]),
        inPlaceOf("register", "parts", "a label for a register", [earlier, later]),
        inPlaceOf("register", "parts", "a symbol out of range for a register", [
          ...symbols.namesFor(32),
          ...symbols.namesFor(-1),
        ]),
      ],
      symbols,
    ),
    ...refusals([
      ".s",
      // Its value is 0, which some take for no value, and so is the first label's.
      symbol(small, 0),
      breakableLine(symbol(other, 5), {
        "a symbol defined twice": [symbol(small, 5), symbol(small, 0)],
        "a symbol with no value": other,
        "a symbol whose value is a name": symbol(other, small),
        "a symbol whose value is no word": [WORD.max + 1, WORD.min - 1, "12z"].map((value) => symbol(other, value)),
        ...named("a symbol", (word) => symbol(word, 5)),
      }),
      ".c",
      line(first, step),
      breakableLine(plain(step), {
        "a label defined twice": [line(first, step), line(first, ""), line(first, ".w 5")],
        "a label named like a symbol": line(small, step),
        ...named("a label", (word) => line(word, step)),
      }),
      ".s",
      breakableLine(symbol(name(), 5), { "a label named like a symbol": symbol(first, 5) }),
      ".e",
    ]),
  ];
}

export function badStructure(random: Random) {
  const [at, step, label] = [random.integer(10, 9999), filler(random), namer(random)()];
  const twice = (...lines: string[]) => breakable(";; no word here", { "two words at one address": lines });
  const early = (comment: string) =>
    breakableLine(comment, {
      "an instruction before the first section": plain(step),
      "data before the first section": plain("5"),
    });
  return [
    ...refusals([
      early(";; Nothing but comments may come first,"),
      ".a 1",
      early(";; and addresses."),
      ".c",
      plain(step),
      ".e",
      breakableLine(";; Nor may anything else come last.", {
        "text after .e": [plain(step), plain("5"), line(label, ""), ".c", ".a 5", ".e"],
      }),
    ]),
    ...refusals([
      ...[`.a ${at}`, ".w 5 0", ".c", plain(step)],
      ...[`.a ${at + 1}`, twice(step), `.a ${at + 2}`, twice(step), ".w", `.a ${at + 2}`, twice("5")],
      // The last word of a line runs into the first of another, and then the same value is given again.
      ...[`.a ${at - 1}`, twice("6 6", ".w 6 6"), `.a ${at}`, twice("5")],
      breakableLine(".e", { "a source with no .e": ";; the end" }),
    ]),
  ];
}
