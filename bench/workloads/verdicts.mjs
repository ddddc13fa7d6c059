// The `verdict` row bundles this with the sources of one checkout, which it is given as `api`.

const STATEMENTS = 40;
const MAX_STEPS = 200;
const WARM_UP = 0.25;

/** For each assignment: an instruction that changes no result, and the line of the solution that it can follow. */
export const PADDING = {
  assignment2: { after: /jr +\$31/, text: "        add  $6, $6, $1" },
  assignment3: { after: /stor r1/, text: "        add  r1, r6" },
  assignment9: { after: /^DONE/, text: "         LDA     ZERO" },
  assignment10: { after: /^end/, text: "        add 6 6 1" },
  assignment11: { after: /trap stop/, text: "        add r6 r6 r1" },
};

/** The solution, with as many more instructions as make 40 lines that are neither blank nor comments. */
function padded(source, { after, text }) {
  const lines = source.split("\n").filter((line) => !/^\s*($|;|\/\/|\. )/.test(line));
  const padding = Array(STATEMENTS - lines.length).fill(text);
  return lines.toSpliced(lines.findIndex((line) => after.test(line)) + 1, 0, ...padding);
}

/** Each line in the place of the next, if neither has a label and the result assembles. */
function editsOf(lines, assembles) {
  const isPlain = (line) => /^\s+\w+\s/.test(line);
  return lines
    .map((text, index) => ({ index: index + 1, text }))
    .filter(({ index, text }) => isPlain(text) && isPlain(lines[index] ?? "") && text !== lines[index])
    .filter(({ index, text }) => assembles(lines.with(index, text)));
}

/** Prints how many edits a second get a verdict, by CPU time, and which of the edits pass. */
export async function printVerdictRate(api, folder, name, source, count) {
  const assignment = api.loadAssignment(folder);
  const machine = await api.machineOf(assignment);
  const suite = await api.planSuite(assignment, machine, { seed: 1, publicOnly: true });
  const lines = padded(source, PADDING[name]);
  const programOf = (edited) => new api.Program(machine, "", edited.join("\n"));
  const rules = { ...suite, maxSteps: MAX_STEPS };
  const testCase = api
    .testsOf(suite)
    .flatMap(({ cases }) => cases)
    .find((each) => {
      const { passed, values, output } = api.runCase(programOf(lines), rules, each);
      return passed && (values.length > 0 || output);
    });
  const edits = editsOf(lines, (edited) =>
    programOf(edited).assembly.diagnostics.every(({ severity }) => severity !== "error"),
  );

  const { dialect } = machine;
  const statements = api.parseSource?.(lines.join("\n"), dialect);
  // The release has no statements to edit, so it starts from the text each time.
  const edited = ({ index, text }) =>
    statements
      ? new api.Program(
          machine,
          "",
          api.assembleStatements(statements.with(index, dialect.parse({ number: index + 1, text })), dialect),
        )
      : programOf(lines.with(index, text));
  const passes = (edit) => api.runCase(edited(edit), rules, testCase).passed;
  const secondsFor = (times) => {
    const before = process.cpuUsage();
    for (let index = 0; index < times; index++) passes(edits[index % edits.length]);
    const { user, system } = process.cpuUsage(before);
    return (user + system) / 1e6;
  };
  secondsFor(count * WARM_UP);
  console.log(
    JSON.stringify({ machine: machine.family, rate: count / secondsFor(count), verdicts: edits.map(passes) }),
  );
}
