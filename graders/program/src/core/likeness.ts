import { unique } from "@asmgrade/base";
import { type Conduct, commonTraits, conductByRules, watchedConduct } from "./conduct.ts";
import { type CaseRunner, mannerOf } from "./outcome.ts";
import type { Case, Prediction } from "./suite.ts";

/** Most slips fail nearly every case, so to fail the same ones says little unless this share of the answers is right. */
const TELLING_SHARE_PASSED = 1 / 3;

/** A wrong solution's prediction for one case. A fingerprint may hold no conduct, and then none is compared. */
export interface Predicted {
  testCase: Case;
  prediction: Prediction | undefined;
}

function conductsIn(predicted: readonly Predicted[]): Conduct[] {
  return predicted.flatMap(({ prediction }) => prediction?.conduct ?? []);
}

/** A program beside a wrong solution that fails the same cases. Making one costs watched runs of both. */
export class Likeness {
  private readonly own: Conduct[];
  private readonly theirs: Conduct[];

  constructor(
    private readonly runner: CaseRunner,
    private readonly predicted: readonly Predicted[],
  ) {
    this.theirs = conductsIn(predicted);
    this.own = predicted.flatMap(({ testCase, prediction }) => {
      if (!prediction?.conduct) return [];
      const { reads } = prediction.conduct;
      return reads ? watchedConduct(runner, testCase, reads.due) : conductByRules(runner.outcome(testCase));
    });
  }

  /** Where the `sources` of one mistake differ in a trait, its message cannot rest on that, so either way will do. */
  sharesTraits(sources: () => readonly Predicted[][]): boolean {
    const [own, theirs] = [commonTraits(this.own), commonTraits(this.theirs)];
    return unique([...Object.keys(own), ...Object.keys(theirs)]).every((name) => {
      const holds = own[name] ?? false;
      if (holds === (theirs[name] ?? false)) return true;
      return sources().some((source) => commonTraits(conductsIn(source))[name] === holds);
    });
  }

  /** With other wrong values, it takes a telling set of failing cases, or the very same inputs misread. */
  failsAlike(): boolean {
    const { runner, predicted, own, theirs } = this;
    const { readsMore = false, readsLess = false } = commonTraits(theirs);
    const endsAlike = ({ testCase, prediction }: Predicted) =>
      !prediction || mannerOf(runner.outcome(testCase)) === prediction.manner;
    // What lies beyond the inputs depends on the layout, and so does how a run that reads it ends.
    if (!readsMore && !predicted.every(endsAlike)) return false;
    const answers = predicted
      .map(({ testCase }) => runner.outcome(testCase))
      .filter(({ values, output }) => values.length > 0 || output);
    if (answers.filter(({ passed }) => passed).length >= TELLING_SHARE_PASSED * answers.length) return true;
    return (readsMore || readsLess) && theirs.every(({ reads }, index) => reads?.actual === own[index]?.reads?.actual);
  }
}
