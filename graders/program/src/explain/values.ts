import { decodeBytes, listed, parsePlace, unsigned } from "@asmgrade/base";
import { wordBits } from "@asmgrade/formats";
import type { Comparison } from "@asmgrade/harness/result";
import { registerIndex, showAddress, showBits, showValue } from "@asmgrade/machines";
import type { Observation, ObservedOutput } from "../core/observe.ts";
import type { Program } from "../core/program.ts";
import { placeArguments, type RunRules, registersSetBy, toBytes } from "../core/start.ts";
import { type Case, choicesOf, isLabel, type Value } from "../core/suite.ts";

const WORDS_SHOWN = 64;
const TEXT_SHOWN = 200;
const TEXT_BEFORE_DIFFERENCE = 60;

function showPlace({ machine }: Program, place: Value): string {
  const { label, offset } = parsePlace(place);
  return label === undefined ? `memory at 0x${showAddress(machine, offset)}` : String(place);
}

function showGiven(program: Program, value: Value, bits: number): string {
  const number = program.find(value);
  if (number === undefined) return `the address of ${value}`;
  return isLabel(value)
    ? `0x${showBits(unsigned(number, bits), bits)} (the address of ${value})`
    : showValue(unsigned(number, bits), bits);
}

function showList(program: Program, values: readonly Value[], bits: number): string {
  if (values.length === 1 && values[0] !== undefined) return showGiven(program, values[0], bits);
  const shown = values.slice(0, WORDS_SHOWN).join(", ");
  return `[${shown}${values.length > WORDS_SHOWN ? `, … ${values.length} words in all` : ""}]`;
}

/** In quotes with escapes, so that spaces and line ends can be seen. `from` is the first character shown. */
export function showText(text: string, from = 0): string {
  return `${from > 0 ? "…" : ""}${JSON.stringify(text.slice(from, from + TEXT_SHOWN))}${text.length > from + TEXT_SHOWN ? "…" : ""}`;
}

function frontEndInput({ machine }: Program, { name, values }: NonNullable<Case["set"]["frontEnd"]>) {
  const data = machine.frontEnds?.[name]?.startsWithLength ? values.slice(1) : values;
  return { name, value: `[${data.join(", ")}]` };
}

function callInputs(program: Program, rules: RunRules, { label, after = [], returnTo }: NonNullable<Case["call"]>) {
  const earlier = after.map((values) => {
    const { registers, pushed } = placeArguments(rules, values);
    const given = [...registers.map(([name, value]) => `${name} = ${value}`), ...pushed];
    return { name: "earlier call", value: `${label}(${given.join(", ")})` };
  });
  const address = returnTo === undefined ? [] : [`0x${showAddress(program.machine, returnTo)}`];
  return [...earlier, { name: "call", value: label }, ...address.map((value) => ({ name: "return address", value }))];
}

export function inputsOf(program: Program, rules: RunRules, testCase: Case): { name: string; value: string }[] {
  const { set, call } = testCase;
  const bits = wordBits(program.machine.geometry);
  const cpu = program.cpu();
  const bitsOf = (name: string) => cpu.registers.specs[registerIndex(cpu, name)]?.bits ?? bits;
  const { pushed } = placeArguments(rules, call?.arguments);
  return [
    ...(call ? callInputs(program, rules, call) : []),
    ...(set.frontEnd ? [frontEndInput(program, set.frontEnd)] : []),
    ...registersSetBy(rules, testCase).map(([name, value]) => ({
      name,
      value: showGiven(program, value, bitsOf(name)),
    })),
    ...(pushed.length > 0 ? [{ name: "on the stack", value: showList(program, pushed, bits) }] : []),
    ...Object.entries(set.memory).map(([place, values]) => ({
      name: showPlace(program, place),
      value: showList(program, values, bits),
    })),
    ...(set.input === undefined ? [] : [{ name: "input", value: showText(decodeBytes(toBytes(set.input))) }]),
  ];
}

/** Where an address is due, a label at the actual value says what the program pointed to. */
function showActual(program: Program, { set }: Case, { actual, bits, expected }: Observation): string {
  if (!choicesOf(expected).some(isLabel)) return showValue(actual, bits);
  const label = Object.keys(set.memory).find((place) => isLabel(place) && program.find(place) === actual);
  return label === undefined ? showValue(actual, bits) : showGiven(program, label, bits);
}

export function valueComparison(program: Program, testCase: Case, observation: Observation): Comparison {
  const { name, cell, bits, expected, matches } = observation;
  const choices = choicesOf(expected).map((value) => showGiven(program, value, bits));
  return {
    what: cell.register === undefined ? showPlace(program, name) : String(name),
    expected: listed(choices, "or"),
    actual: showActual(program, testCase, observation),
    matches,
  };
}

/** An output as text, with how many characters it has right by the expected text that it is closest to. */
export function outputText(output: ObservedOutput): { expected: string[]; actual: string; agreed: number } {
  const [expected, actual] = [output.expected.map(decodeBytes), decodeBytes(output.actual)];
  const agreed = (text: string) => {
    let length = 0;
    while (length < text.length && text[length] === actual[length]) length++;
    return length;
  };
  return { expected, actual, agreed: Math.max(...expected.map(agreed)) };
}

/** Long texts are cut round their first difference, so that it is never cut away. */
export function outputComparison(output: ObservedOutput): Comparison {
  const { expected, actual, agreed } = outputText(output);
  const from = output.matches || agreed < TEXT_SHOWN - TEXT_BEFORE_DIFFERENCE ? 0 : agreed - TEXT_BEFORE_DIFFERENCE;
  const choices = expected.map((text) => showText(text, from));
  return { what: "output", expected: listed(choices, "or"), actual: showText(actual, from), matches: output.matches };
}
