import type { Entry } from "../entry.ts";
import type { Layout } from "./layout.ts";
import { byOwner, entriesOf, type Part, typedWork } from "./parts.ts";

const NAME = /^(?<name>.*?)_(?<participant>\d+)_assignsubmission_(?<plugin>[a-z]+)(?:_(?<file>.*))?$/s;

function parse(entry: Entry): (Part & { name: string; uploaded: boolean }) | undefined {
  const { name = "", participant, plugin, file = "" } = NAME.exec(entry.name)?.groups ?? {};
  if (participant === undefined) return undefined;
  return { entry, owner: participant, name: name.trim(), uploaded: plugin === "file", file };
}

/** `<name>_<participant id>_assignsubmission_file`, as a folder or with `_<file>` after it. */
export const moodle: Layout = {
  name: "moodle",
  title: "a Moodle download",
  async read({ entries }) {
    const found = byOwner(entries, parse);
    if (!found) return undefined;
    const handins = found.owners.map((parts) => {
      const [{ name, owner }] = parts;
      const uploads = parts.filter(({ uploaded }) => uploaded);
      return {
        id: `${name}_${owner}`,
        // Blind marking gives everyone this name.
        name: name === "Participant" ? undefined : name,
        identity: { platformId: owner },
        entries: () => (uploads.length > 0 ? entriesOf(uploads) : [typedWork("onlinetext.html")]),
      };
    });
    return { handins, notices: [], strays: found.strays };
  },
};
