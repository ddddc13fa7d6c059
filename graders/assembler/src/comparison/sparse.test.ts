import { plainObject } from "@asmgrade/formats";
import { intelHex } from "@asmgrade/formats/ihex";
import { configure, findMachine } from "@asmgrade/machines";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compareOutputs, describeFindings, readOutput, referenceFor } from "./index.ts";

const geometry = { unitBits: 8, unitsPerWord: 4, byteOrder: "little", size: 2 ** 32 };
const codec = intelHex();
const mips = configure(findMachine("mips"));
const ADD = mips.instructions.find(({ mnemonic }) => mnemonic === "add");

/** A line is `org`, `word` or `add` and a number, which for `add` is the destination register. */
const emitter = (asm) => ({
  emit({ source: { number, text } }) {
    const [head, value] = text.split(" ");
    const span = { line: number, column: 1, length: text.length };
    if (head === "org") asm.setOrigin(Number(value));
    else if (head === "word") asm.word(span, () => Number(value));
    else asm.instruction(span, ADD, { [ADD.operands[0].field]: Number(value) });
  },
});
const machine = { ...mips, geometry, codecs: [codec], dialect: { ...mips.dialect, geometry, emitter } };

const SOURCE = `org 0x00400000
add 3
word 0x11223344
org 0x10010000
word 0x55667788
org 0xffff0000
add 5
word 0x99aabbcc
`;

function detailOf(segments, blankIsZero = false) {
  const format = { format: "ihex", blankIsZero };
  const { reference, outputs } = referenceFor(machine, SOURCE, [format]);
  const actual = readOutput(machine, format, codec.write(plainObject(segments), geometry));
  const [findings] = compareOutputs(reference, [{ expected: outputs[0], actual }]);
  return findings.length === 0 ? undefined : describeFindings({ reference, format, name: "it" }, findings);
}

const imageFor = (source) => referenceFor(machine, source, []).reference.assembly.image;

test("words are stored low byte first, and the right image has no findings", () => {
  expect(imageFor(SOURCE)[1]).toEqual({ at: 0x10010000, units: [0x88, 0x77, 0x66, 0x55] });
  expect(detailOf(imageFor(SOURCE))).toBeUndefined();
});

test("a wrong word is shown by its value, and a wrong instruction by its field", () => {
  const { reason, words } = detailOf(imageFor(SOURCE.replace("add 5", "add 6").replace("0x99aabbcc", "0x99aabbcd")));
  expect(reason).toContain(`source line 7 (\`add 5\`) is wrong in the field \`${ADD.operands[0].field}\`;`);
  expect(words[1]).toMatchObject({ address: "FFFF0004", expected: "99AABBCC", actual: "99AABBCD" });
});

test("a word that is moved far away is found wrong, without a walk over the gap", () => {
  const places = fc.constantFrom(0x10020000, 0x80000000, 0xfffffffc);
  fc.assert(
    fc.property(places, fc.boolean(), (at, blankIsZero) => {
      const [text, ...others] = imageFor(SOURCE);
      const moved = [{ ...text, units: text.units.slice(0, 4) }, ...others, { at, units: text.units.slice(4) }];
      expect(detailOf(moved, blankIsZero).words.map(({ line }) => line)).toEqual([3]);
    }),
    { numRuns: 20 },
  );
});
