import type { Random } from "@asmgrade/harness/random";
import { breakable, breakableLine, namer, refusals } from "../common/index.ts";
import { filler, line, plain } from "./language.ts";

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
