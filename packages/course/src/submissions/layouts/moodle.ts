import type { Entry } from "../entry.ts";
import type { Layout } from "./layout.ts";
import { byOwner, entriesOf, type Part, typedWork } from "./parts.ts";

// The students who are in no group share one folder, which has no number.
const NAME = /^(?<name>.*?)(?:_(?<number>\d+))?_assignsubmission_(?<plugin>[a-z]+)(?:_(?<file>.*))?$/s;

function parse(entry: Entry): (Part & { name: string; number?: string; uploaded: boolean }) | undefined {
  const { name = "", number, plugin, file = "" } = NAME.exec(entry.name)?.groups ?? {};
  if (plugin === undefined || (number === undefined && name === "")) return undefined;
  return { entry, owner: number ?? `_${name}`, name: name.trim(), number, uploaded: plugin === "file", file };
}

/** Blind marking gives everyone the site's word for "participant" as their name. */
function standsForAnyone(names: string[]): string {
  const [first = ""] = names;
  return names.length > 1 && !/\s/.test(first) && names.every((name) => name === first) ? first : "Participant";
}

/** `<name>_<participant or group id>_assignsubmission_file`, as a folder or with `_<file>` after it. */
export const moodle: Layout = {
  name: "moodle",
  title: "a Moodle download",
  mark: NAME,
  async read({ entries }) {
    const found = byOwner(entries, parse);
    if (!found) return undefined;
    const anyone = standsForAnyone(found.owners.map(([{ name }]) => name));
    const handins = found.owners.map((parts) => {
      const [{ name, number }] = parts;
      const uploads = parts.filter(({ uploaded }) => uploaded);
      return {
        id: number === undefined ? name : `${name}_${number}`,
        name: name === anyone ? undefined : name,
        identity: number === undefined ? undefined : { platformId: number },
        entries: () => (uploads.length > 0 ? entriesOf(uploads) : [typedWork("onlinetext.html")]),
      };
    });
    return { handins, notices: [], strays: found.strays };
  },
};
