import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT } from "../measure.mjs";

// Told by their look, so that the measure does not rest on the parsers of what it measures.
const BLANK_OR_COMMENT = /^\s*($|[;#]|\/\/|\.(\s|$))/;
const LABEL_ALONE = /^\s*(\w+:|:\w+)\s*$/;

const isCode = (text) => !BLANK_OR_COMMENT.test(text);
const isStatement = (text) => isCode(text) && !LABEL_ALONE.test(text);
const linesOf = (source) => source.split(/\r?\n/);

/** The source with the slip made, and the lines of that source which count as the slip's. */
export function makeSlip(right, { line, becomes, also }) {
  const rightLines = linesOf(right);
  const changes = { ...also, [line]: becomes };
  const outside = Object.keys(changes).find((number) => rightLines[number - 1] === undefined);
  if (outside) throw new Error(`a slip changes line ${outside}, which its program does not have`);

  const [lines, touched, gaps] = [[], [], []];
  for (const [index, text] of rightLines.entries()) {
    const change = changes[index + 1];
    const written = [change ?? text].flat();
    for (const each of written) {
      lines.push(each);
      if (change !== undefined && isCode(each)) touched.push(lines.length);
    }
    if (!written.some(isStatement) && (isStatement(text) || (isCode(text) && !written.some(isCode)))) {
      gaps.push(lines.length);
    }
  }
  const code = lines.flatMap((text, index) => (isCode(text) ? index + 1 : []));
  const beside = gaps.flatMap((gap) => [code.findLast((each) => each <= gap), code.find((each) => each > gap)]);
  return { source: lines.join("\n"), rightLines: code.filter((each) => [...touched, ...beside].includes(each)) };
}

/** The source with a repair's edits made. Their line numbers are all those of the source as it was. */
export function applyEdits(source, edits) {
  const lines = linesOf(source);
  const edited = [...lines, ""].flatMap((text, index) => {
    const here = edits.filter(({ line }) => line === index + 1);
    const inserted = here.filter(({ before }) => before === undefined).map(({ after }) => after);
    const change = here.find(({ before }) => before !== undefined);
    return [...inserted, ...(change ? [change.after ?? []].flat() : [text])];
  });
  return edited.join("\n");
}

export function tasksIn(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => (entry.isDirectory() ? entry.name : []));
}

async function readProgram(folder, design, defaultSet) {
  const source = readFileSync(join(folder, `${design}.asm`), "utf8");
  const { set = defaultSet, slips } = await import(pathToFileURL(join(folder, `${design}.mjs`)).href);
  const made = Object.entries(slips).map(([slipName, slip]) => {
    const { wrong, pair = false } = slip;
    return { name: `${design}--${slipName}`, slipName, set, wrong, pair, ...makeSlip(source, slip) };
  });
  return { name: design, source, slips: made };
}

/** A task's folder is an assignment of its own, or has the name of one of ours. */
export async function readTask(slipsFolder, name) {
  const folder = join(slipsFolder, name);
  const assignment = existsSync(join(folder, "assignment.yaml")) ? folder : join(ROOT, "assignments", name);
  const [, machine] = /^machine: *(\S+)/m.exec(readFileSync(join(assignment, "assignment.yaml"), "utf8"));
  const files = readdirSync(folder);
  const designs = files.filter((file) => file.endsWith(".asm")).map((file) => basename(file, ".asm"));
  const programs = designs
    .filter((design) => files.includes(`${design}.mjs`))
    .map((design) => readProgram(folder, design, basename(slipsFolder)));
  return { assignment, machine: machine.endsWith("js") ? "a module" : machine, programs: await Promise.all(programs) };
}
