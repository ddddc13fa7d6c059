import { readFileSync } from "node:fs";
import { assemble, unpack } from "@asmgrade/assembler";
import { latin1 } from "@asmgrade/base";
import { describe, expect, test } from "vitest";
import { assembled, machineNamed, VARIANTS } from "../../../../packages/machines/src/testing/machines.ts";
import { sourceFeatures } from "./index.ts";
import { choosers, seeded } from "./testing/choosers.ts";

/** Their sources have 20,000 lines or more, and vary only in names and registers. */
const HUGE = ["far-branches", "bad-distances", "many-labels"];

const errorsIn = (machine, text) =>
  assemble(text, machine.dialect).diagnostics.filter(({ severity }) => severity === "error");

function checkSource(machine, { name, text, fault }) {
  const shown = `${name}\n${text.slice(0, 3000)}`;
  expect(text, name).toMatch(/^[\t\n -~]*\n$/);
  expect(text, name).not.toMatch(/.{256}|ERROR/);
  const errors = errorsIn(machine, text);
  if (!fault) return expect(errors, shown).toEqual([]);
  expect([...new Set(errors.map(({ line }) => line))], shown).toEqual([fault.line]);
  const mended = fault.mended.split("\n");
  const changed = text.split("\n").flatMap((line, index) => (line === mended[index] ? [] : [index + 1]));
  expect(changed, shown).toEqual([fault.line]);
}

/** The fields of each instruction in the valid sources, with its form. */
function instructionsIn(machine, features, random) {
  const sources = features.filter(({ name }) => !HUGE.includes(name)).flatMap(({ generate }) => generate(random));
  const placements = sources.flatMap(({ text, fault }) => (fault ? [] : assembled(machine, text).placements));
  return placements.flatMap(({ form, units }) => {
    const word = units.reduce((high, unit) => high * 2 ** machine.geometry.unitBits + unit, 0);
    return form ? [{ form, fields: unpack(form, word) }] : [];
  });
}

const variants = await Promise.all(
  VARIANTS.map(async ([name, options]) => {
    const machine = machineNamed(name, options);
    return { name, options, machine, features: await sourceFeatures(machine) };
  }),
);

describe.each(variants.filter(({ features }) => features.length > 0))(
  "$name $options",
  ({ options, machine, features }) => {
    test.each(features)("$name: valid sources and twins assemble, and each fault is on its line only", (feature) => {
      const draws = choosers()
        .slice(0, HUGE.includes(feature.name) ? 1 : undefined)
        .map(feature.generate);
      for (const sources of draws) {
        expect(sources.map(({ name }) => name)).toEqual(draws[0].map(({ name }) => name));
        expect(sources.every(({ fault }) => (fault !== undefined) === feature.name.startsWith("bad-"))).toBe(true);
        for (const source of sources) checkSource(machine, source);
        for (const twin of new Set(sources.flatMap(({ fault }) => fault?.mended ?? []))) {
          checkSource(machine, { name: "a twin", text: twin });
        }
      }
    });

    test("only invalid sources of one feature share a name", () => {
      const names = features.flatMap(({ generate }) => {
        const sources = generate(seeded(1)).map(({ name }) => name);
        return sources[0].startsWith("Refuses") ? [...new Set(sources)] : sources;
      });
      expect(names).toEqual([...new Set(names)]);
    });

    test("every form occurs, and every register in every field, under every seed", () => {
      const named = machine.instructions.filter(({ unnamed }) => !unnamed);
      for (const random of choosers()) {
        const instructions = instructionsIn(machine, features, random);
        const used = new Set(instructions.map(({ form }) => form.syntax));
        expect(named.map(({ syntax }) => syntax).filter((syntax) => !used.has(syntax))).toEqual([]);
        for (const { field, range } of named.flatMap(({ operands }) =>
          operands.filter(({ kind }) => kind === "register"),
        )) {
          const filling = instructions.filter(({ form }) =>
            form.operands.some((o) => o.field === field && o.kind === "register"),
          );
          const seen = new Set(filling.map(({ fields }) => fields[field]));
          // SIC/XE has no register 7.
          const count = machine.family === "sicxe" ? range.max : Number(options.registers ?? range.max + 1);
          expect(seen.size, field).toBe(count);
        }
      }
    });

    test("the manual lists every feature", () => {
      const manual = readFileSync(new URL("../../../../docs/graders/features.md", import.meta.url), "utf8");
      const rows = manual.replace(/ +/g, " ");
      for (const { name, summary } of features) expect(rows).toContain(`| \`${name}\` | ${summary} |`);
    });
  },
);

test.each(["byte", "word"])("a CR16 record's checksum comes to 00 with %s addresses", async (addresses) => {
  const machine = machineNamed("cr16", { "hex-addresses": addresses });
  const { generate } = (await sourceFeatures(machine)).find(({ name }) => name === "records");
  for (const random of choosers()) {
    const { object } = assembled(machine, generate(random)[0].text);
    expect(latin1(machine.codecs[0].write(object, machine.geometry))).toMatch(/^:02\w{4}00\w{4}00$/m);
  }
});
