import { assemble } from "@asmgrade/assembler";
import { describe, expect, test } from "vitest";
import { machineNamed } from "../../../../packages/machines/src/testing/machines.ts";
import { sourceFeatures } from "./index.ts";
import { choosers } from "./testing/choosers.ts";

/** Each invalid source of the features, as the line with its fault, less any label, and the error in it. */
function faultsOf(machine, features, random) {
  return features
    .flatMap(({ generate }) => generate(random))
    .map(({ text, fault }) => {
      const { line, column } = assemble(text, machine.dialect).diagnostics.find(({ severity }) => severity === "error");
      const written = text.split("\n")[line - 1];
      const operand = written.slice(8, column - 1).split(/[ ,(]+/).length - 2;
      return { ...fault, mnemonic: written.slice(8).split(" ")[0], operand, token: written.slice(column - 1) };
    });
}

/** The forms that stand for themselves: CR16's conditions do not. */
const formsOf = ({ instructions }) => instructions.filter(({ unnamed, fixed }) => !unnamed && fixed.cond === undefined);

function placesOf(machine, kind) {
  return formsOf(machine).flatMap(({ mnemonic, operands }) =>
    operands.flatMap((operand, index) => (operand.kind === kind ? { ...operand, mnemonic, index } : [])),
  );
}

describe.each([
  ["cr16", /^r16/],
  ["mips", /^\$32/],
  ["reptile", /^8/],
  ["s2", /^r32/],
])("under every seed, %s", async (name, pastLast) => {
  const machine = machineNamed(name);
  const features = (await sourceFeatures(machine)).filter((feature) =>
    /^bad-(syntax|operands|ranges)$/.test(feature.name),
  );
  const draws = choosers().map((random) => faultsOf(machine, features, random));
  const isShared = ({ mnemonic }) => name === "s2" && !/^(ld|st|jal|jr|trap|x[ldx])$/.test(mnemonic);
  const untried = (places, isTried) =>
    draws.flatMap((faults) => places.filter((place) => !faults.some((fault) => isTried(fault, place))));

  test("tries the register past the last in each mnemonic and, but for S2's operations, each operand", () => {
    const isTried = (fault, place) =>
      fault.mnemonic === place.mnemonic &&
      pastLast.test(fault.token) &&
      (isShared(place) || fault.operand === place.index);
    expect(untried(placesOf(machine, "register"), isTried)).toEqual([]);
  });

  test.each([
    ["max", 1],
    ["min", -1],
  ])("tries each number one step past its %s, in each mnemonic", (end, step) => {
    const isTried = ({ mnemonic, operand, token }, place) =>
      mnemonic === place.mnemonic && operand === place.index && Number.parseInt(token, 10) === place.range[end] + step;
    expect(untried(placesOf(machine, "number"), isTried)).toEqual([]);
  });

  test("tries an extra operand in each mnemonic but S2's operations", () => {
    const isTried = ({ mnemonic, description }, form) =>
      mnemonic === form.mnemonic && description === "an extra operand";
    expect(
      untried(
        formsOf(machine).filter((form) => !isShared(form)),
        isTried,
      ),
    ).toEqual([]);
  });
});
