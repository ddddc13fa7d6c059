import { join } from "node:path";
import { asmgrade, demand, medians, ROOT, showSeconds, timed } from "../measure.mjs";

const ANSWER = join(ROOT, "assignments/assignment3/samples/right-with-loop.asm");
const MOST_EXTRA_SECONDS = 0.2;

function checkAnswer(cwd) {
  const { seconds, stdout } = timed(asmgrade("check", "assignment3", ANSWER), { cwd });
  demand(/Score on the public tests: (\S+) \/ \1 /.test(stdout), "a right answer did not get full marks");
  return seconds;
}

function measure({ folder, runs }) {
  // These runs are short, so they are noisy and more of them cost little.
  const [ours, bare] = medians(3 * runs, [
    () => checkAnswer(folder),
    () => timed([process.execPath, "-e", "0"]).seconds,
  ]);
  // It makes Node read every certificate as it starts, which adds the same time to both.
  const caveat = process.env.NODE_EXTRA_CA_CERTS ? ", with `NODE_EXTRA_CA_CERTS` set" : "";
  return [
    {
      work: "`check assignment3`, cold",
      figure: `${showSeconds(ours)}: ${showSeconds(ours - bare)} more`,
      peer: `\`node -e 0\` ${showSeconds(bare)}${caveat}`,
      target: `≤ ${MOST_EXTRA_SECONDS} s more`,
      holds: ours - bare <= MOST_EXTRA_SECONDS,
    },
  ];
}

export const check = { measure };
