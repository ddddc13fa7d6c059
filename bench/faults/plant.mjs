import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** One entry, that is one submission, for each fault and each pair of a file in `planted/`. */
export function entriesOf({ faults, pairs }) {
  const lookUp = (name) => {
    if (!Object.hasOwn(faults, name)) throw new Error(`a pair names \`${name}\`, which is no fault`);
    return faults[name];
  };
  const groups = [...Object.keys(faults).map((name) => [name]), ...pairs];
  return groups.map((names) => ({ name: names.join("+"), faults: names.map(lookUp) }));
}

export function readSolution(folder) {
  return new Map(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]));
}

/** The solution's files with the entry's edits made. Each text to find must occur once in them all. */
export function plant(solution, entry) {
  const files = new Map(solution);
  for (const [find, replacement] of entry.faults.flatMap(({ edits }) => Object.entries(edits))) {
    const matches = [...files.values()].reduce((sum, text) => sum + text.split(find).length - 1, 0);
    if (matches !== 1) throw new Error(`${entry.name}: ${JSON.stringify(find)} matches ${matches} times, not once`);
    for (const [name, text] of files) files.set(name, text.split(find).join(replacement));
  }
  return files;
}

export function writeSubmission(folder, files) {
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of files) writeFileSync(join(folder, name), text);
}
