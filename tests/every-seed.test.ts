import { expect, test } from "vitest";
import { sourceFeatures } from "../graders/assembler/src/generators/index.ts";
import { seededRandom } from "../graders/harness/src/random.ts";
import { machineNamed } from "../packages/machines/src/testing/machines.ts";

test.for([
  ["sic", "bad-syntax", /END\s+#\w/],
  ["mips", "bad-operands", /divu\s+\$\d+, \$\d+, \$1$/m],
  ["mips", "bad-ranges", /(beq|bne).*0x100000004/],
  ["s2", "bad-ranges", /^\w+ 4294967295$/m],
])("on %s, %s has a source like %s under every seed", async ([machine, name, pattern]) => {
  const feature = (await sourceFeatures(machineNamed(machine))).find((each) => each.name === name);
  for (let seed = 1; seed <= 10; seed++) {
    const sources = feature.generate(seededRandom(seed, name));
    expect(sources.some(({ text }) => pattern.test(text))).toBe(true);
  }
});
