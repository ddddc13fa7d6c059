import { expect, test } from "vitest";
import { escapeInput, unescaped } from "../../graders/harness/src/shell.ts";
import { decodeBytes } from "../../packages/base/src/index.ts";
import { restrictionsFrom } from "../../packages/cli/src/tools/replay-flags.ts";
import { machineNamed } from "../../packages/machines/src/testing/machines.ts";
import { allowingRefusal, fuzz } from "./fuzz.ts";

test("the flags of a replay command", async () => {
  const machine = machineNamed("sic");
  await fuzz("replay flags", ["Two_words+0A", "in=0xF1:out=5", "return:jump-to-itself"], (bytes) => {
    const text = decodeBytes(bytes);
    expect(Buffer.from(unescaped("", escapeInput(bytes))).equals(bytes)).toBe(true);
    allowingRefusal(() => unescaped("", text));
    allowingRefusal(() => restrictionsFrom(machine, { devices: text }));
    allowingRefusal(() => restrictionsFrom(machine, { stopBy: text }));
  });
});
