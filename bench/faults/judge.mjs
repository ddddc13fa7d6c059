const meets = ({ id, message }, pattern) => pattern.test(`${id}: ${message}`);

/** Holds one graded submission to what was planted in it. */
export function judge(entry, { score, maxScore, tests, diagnoses }) {
  // It would lose points whatever the tests were. One test shows the compiler's message, and the rest are skipped.
  const skipped = tests.filter((test) => test.status === "skipped");
  if (skipped.length > 0 && skipped.length >= tests.length - 1) throw new Error(`${entry.name} does not build`);
  const expected = entry.faults.flatMap((fault) => fault.named);
  const truths = [...expected, ...entry.faults.flatMap((fault) => fault.alsoTrue ?? [])];
  return {
    entry,
    diagnoses,
    outside: entry.faults.some((fault) => fault.outside),
    lostPoints: score < maxScore,
    unmet: expected.filter((pattern) => !diagnoses.some((diagnosis) => meets(diagnosis, pattern))),
    untrue: diagnoses.filter((diagnosis) => !truths.some((truth) => meets(diagnosis, truth))),
  };
}

export function tally(verdicts) {
  const count = (holds) => verdicts.filter(holds).length;
  return {
    planted: verdicts.length,
    outside: count((verdict) => verdict.outside),
    pairs: count((verdict) => verdict.entry.faults.length > 1),
    lostPoints: count((verdict) => verdict.lostPoints),
    namedRightly: count((verdict) => verdict.unmet.length === 0),
    namedWrongly: count((verdict) => verdict.untrue.length > 0),
  };
}

export function failedTargets({ planted, lostPoints, namedRightly, namedWrongly }) {
  return [
    lostPoints < 0.98 * planted && "under 98% lost points",
    namedRightly < 0.9 * planted && "under 90% were named rightly",
    namedWrongly > 0 && "some were named wrongly",
  ].filter(Boolean);
}

/** Lines that say what went wrong with an entry; none if nothing did. */
export function describeMiss({ entry, diagnoses, lostPoints, unmet, untrue }) {
  if (lostPoints && unmet.length === 0 && untrue.length === 0) return [];
  return [
    `${entry.name}: ${entry.faults.map((fault) => fault.wrong).join(" ")}`,
    ...(lostPoints ? [] : ["  lost no points"]),
    ...unmet.map((pattern) => `  not named: ${pattern}`),
    ...diagnoses.map((said) => `  ${untrue.includes(said) ? "untrue" : "true"}: [${said.id}] ${said.message}`),
  ];
}
