import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { asmgrade, demand, medians, showCount, showFigure, showSeconds, timed } from "../measure.mjs";
import { longSource } from "../workloads/long-source.mjs";

const MOST_RATIO = 4;

function measure({ folder, runs, size }) {
  const lines = Math.ceil(200_000 * size);
  const inFolder = (command) => timed(command, { cwd: folder }).seconds;
  writeFileSync(join(folder, "ours.asm"), longSource(lines, ";"));
  writeFileSync(join(folder, "gnu.s"), `.set noreorder\n${longSource(lines, "#")}`);
  const [ours, gnu] = medians(runs, [
    () => inFolder(asmgrade("asm", "-m", "mips", "ours.asm", "-o", "ours.bin")),
    () => inFolder(["mips-linux-gnu-as", "-EB", "-mips32", "gnu.s", "-o", "gnu.o"]),
  ]);

  inFolder(["mips-linux-gnu-objcopy", "-O", "binary", "-j", ".text", "gnu.o", "gnu.bin"]);
  const expected = readFileSync(join(folder, "gnu.bin")).subarray(0, 4 * lines);
  demand(readFileSync(join(folder, "ours.bin")).equals(expected), "our words differ from those of GNU as");
  return [
    {
      work: `Assemble ${showCount(lines)} MIPS lines`,
      figure: `${showSeconds(ours)}: ${showFigure(ours / gnu)} ×`,
      peer: `GNU as ${showSeconds(gnu)}`,
      target: `≤ ${MOST_RATIO} ×`,
      holds: ours <= MOST_RATIO * gnu,
    },
  ];
}

export const assemble = { tools: { "mips-linux-gnu-as": "binutils-mips-linux-gnu" }, measure };
