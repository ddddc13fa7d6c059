import { opened } from "../contents.ts";
import type { Entry } from "../entry.ts";
import { withoutExtension } from "../names.ts";
import type { Handin } from "./layout.ts";

/** A folder has no extension, so `first.last/` keeps its whole name. */
export function plainId(entry: Entry): string {
  return entry.kind === "folder" ? entry.name : withoutExtension(entry.name);
}

/** One child of the class's folder, as one submission. */
export function plainHandin(entry: Entry): Handin {
  return { id: plainId(entry), fullId: entry.name, entries: () => opened(entry) };
}
