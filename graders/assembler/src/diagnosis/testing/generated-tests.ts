import { seededRandom } from "@asmgrade/harness/random";
import { configure, findMachine } from "@asmgrade/machines";
import { sourceFeatures } from "../../generators/index.ts";
import type { Variation } from "../../mistakes/common/index.ts";
import { diagnosticianFor } from "../diagnose.ts";
import { distanceFrom } from "../distance.ts";

/** Tests of some features of a machine, to diagnose assemblers with planted mistakes on. */
export async function generatedTests(name: string, formats: readonly string[], features: readonly string[]) {
  const machine = configure(findMachine(name));
  const task = { machine, outputs: formats.map((format) => ({ format, radix: 10 as const })) };
  const diagnostician = await diagnosticianFor(task);
  const { varied } = diagnostician;
  const sources = (await sourceFeatures(machine))
    .filter((feature) => features.includes(feature.name))
    .flatMap((feature) => feature.generate(seededRandom(1, feature.name)));

  /** Diagnoses an assembler that has these faults. `reruns` are the sources that it was then asked to assemble. */
  async function diagnosed(variations: readonly Variation[], hidden = false) {
    const reruns: { source: string; isHidden: boolean }[] = [];
    const observations = sources.map(({ name, text, fault }) => {
      const behaviour = varied.run(text, variations);
      const isRight = distanceFrom(task, behaviour, !fault)(varied.run(text)) === 0;
      const failures = isRight ? [] : [name];
      return { source: text, hidden, behaviour, failures, layoutFailures: [], fault: fault?.description };
    });
    const report = await diagnostician.diagnose({
      observations,
      async rerun(source, isHidden) {
        reruns.push({ source, isHidden });
        return varied.run(source, variations);
      },
      show: async () => ({ replay: "again" }),
    });
    const failures = observations.flatMap((run) => run.failures);
    return { ...report, reruns, failures, ids: report.diagnoses.map(({ id }) => id).sort() };
  }

  async function messages(variations: readonly Variation[]): Promise<string[]> {
    return (await diagnosed(variations)).diagnoses.map(({ message }) => message).sort();
  }

  return { diagnostician, diagnosed, messages };
}
