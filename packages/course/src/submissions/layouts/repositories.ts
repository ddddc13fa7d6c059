import { type Entry, peek } from "../entry.ts";
import { type Layout, plainHandin } from "./layout.ts";
import { sharedPrefix } from "./parts.ts";

const SAMPLED_FOLDERS = 20;
const SCORE_SHEET = "scores.csv";

function isClone(entry: Entry): boolean {
  return peek(entry).some(({ name }) => name === ".git");
}

/** The start of every repository's name, when the cloning tool named the folder `<assignment>-submissions`. */
function statedPrefix(folderName: string, names: string[]): string | undefined {
  const assignment = /^(.+?)[-_]submissions/.exec(folderName)?.[1];
  const prefix = `${assignment}-`;
  return assignment && names.every((name) => name.startsWith(prefix) && name !== prefix) ? prefix : undefined;
}

/** One cloned repository for each student. A commit's date is the student's to set, so no time is taken from it. */
export const repositories: Layout = {
  name: "repositories",
  title: "a folder of repositories",
  async read({ name, entries }) {
    const folders = entries.filter(({ kind }) => kind === "folder");
    const sample = folders.slice(0, SAMPLED_FOLDERS);
    if (sample.filter(isClone).length <= sample.length / 2) return undefined;
    const names = folders.map((folder) => folder.name);
    const stated = statedPrefix(name, names);
    // Assignments and logins both hold hyphens, so a shared start is good enough to try on a roster, but not for an id.
    const prefix = stated ?? sharedPrefix(names, "-");
    const handins = folders.map((folder) => {
      const login = folder.name.slice(prefix.length);
      return { ...plainHandin(folder), ...(stated && { id: login }), ...(prefix && { identity: { login } }) };
    });
    return {
      handins,
      strays: entries.filter((entry) => entry.kind !== "folder" && entry.name !== SCORE_SHEET),
      notices: prefix && !stated ? [`What follows \`${prefix}\` in each folder's name was taken as the login.`] : [],
    };
  },
};
