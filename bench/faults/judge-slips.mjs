/** Each slip gets exactly one of these. */
export const VERDICTS = {
  first: "First line right",
  amongThree: "Among three",
  elsewhere: "Elsewhere",
  notLocated: "Not located",
  falseClaim: "False claim",
};

/** The diagnosis that says where the fault is, if there is one. */
export function locating({ diagnoses }) {
  return diagnoses.find(({ lines, symptom }) => lines?.length > 0 && !symptom);
}

const passedIn = ({ tests }) => tests.filter(({ status }) => status === "passed").map(({ name }) => name);

/** Why a repair does not do what it says, from the results before and after it under one seed. Undefined if it does. */
export function refutation({ partial }, before, after) {
  const [passedBefore, passed] = [passedIn(before), passedIn(after)];
  const due = partial ? passedBefore : after.tests.map(({ name }) => name);
  const failing = due.find((name) => !passed.includes(name));
  if (failing) return `"${failing}" does not pass`;
  return partial && passed.length === passedBefore.length ? "no more tests pass" : undefined;
}

/** `refuted` maps each of the diagnosis's repairs that does not do what it says to the reason. */
export function judgeSlip({ rightLines }, diagnosis, refuted) {
  if (!diagnosis) return VERDICTS.notLocated;
  const { lines, repairs = [] } = diagnosis;
  if (repairs.some((repair) => refuted.has(repair))) return VERDICTS.falseClaim;
  const rank = lines.slice(0, 3).findIndex((line) => rightLines.includes(line));
  if (rank >= 0) return rank === 0 ? VERDICTS.first : VERDICTS.amongThree;
  return repairs.length > 0 ? VERDICTS.elsewhere : VERDICTS.falseClaim;
}

export const countOf = (judged, wanted) => judged.filter(({ verdict }) => verdict === wanted).length;

/** A part of the slips is too small to be held to percentages, so `claims` asks only that none is false. */
export function failedTargets(judged, { claims } = {}) {
  if (claims) return countOf(judged, VERDICTS.falseClaim) > 0 ? ["a slip gets a false claim"] : [];
  const singles = judged.filter(({ slip }) => !slip.pair);
  if (singles.length === 0) return [];
  return [
    countOf(singles, VERDICTS.first) < 0.9 * singles.length && "the first line is right for under 90% of single slips",
    countOf(singles, VERDICTS.falseClaim) >= 0.02 * singles.length && "2% or more of single slips get a false claim",
  ].filter(Boolean);
}

function describeEdit({ line, before, after }) {
  if (before === undefined) return `insert \`${after.trim()}\` before line ${line}`;
  return after === undefined ? `delete line ${line}` : `line ${line} becomes \`${after.trim()}\``;
}

function describeDiagnosis({ id, message, lines = [], symptom, repairs = [] }, refuted) {
  const where = lines.length > 0 ? ` (${symptom ? "shows on" : "lines"} ${lines.join(", ")})` : "";
  const describeRepair = (repair) => {
    const untrue = refuted.has(repair) ? `; untrue: ${refuted.get(repair)}` : "";
    return `    ${repair.partial ? "partial " : ""}repair: ${repair.edits.map(describeEdit).join(", ")}${untrue}`;
  };
  return [`  [${id}] ${message}${where}`, ...repairs.map(describeRepair)];
}

/** Lines that set what was said of a slip beside what is wrong. */
export function describeMiss({ task, slip, result, verdict, refuted }) {
  return [
    `${task} ${slip.name}: ${slip.wrong}`,
    `  ${verdict}. The right lines are ${slip.rightLines.join(", ")}.`,
    ...(result.score < result.maxScore ? [] : ["  It lost no points."]),
    ...result.diagnoses.flatMap((diagnosis) => describeDiagnosis(diagnosis, refuted)),
  ];
}
