import type { Entry, FolderEntry, Opened } from "../entry.ts";
import { LIMITS } from "../limits.ts";

interface Branch {
  folders: Map<string, Branch>;
  leaves: Map<string, Entry>;
}

/** One line of an archive's table of contents. Its `name` is a whole path, which may lead anywhere. */
export type Member = Exclude<Entry, FolderEntry> | { kind: "folder"; name: string };

export interface Listing extends Pick<Opened, "notice"> {
  members: Member[];
}

const CLIMBS = "has a path that leads outside the submission. Pack the files again from inside their own folder.";
// Deeper than any path we accept, with room for the folders that a download adds.
const DEEPEST_BRANCH = 2 * LIMITS.folderDepth;

function emptyBranch(): Branch {
  return { folders: new Map(), leaves: new Map() };
}

function branchAt(root: Branch, folders: string[]): Branch {
  let branch = root;
  for (const name of folders.slice(0, DEEPEST_BRANCH)) {
    const next = branch.folders.get(name) ?? emptyBranch();
    branch.folders.set(name, next);
    branch = next;
  }
  return branch;
}

function add(root: Branch, member: Member): void {
  const path = member.name.replaceAll("\\", "/").normalize();
  const parts = path.split("/").filter((part) => part !== "" && part !== ".");
  if (parts.length === 0) return;
  const absolute = /^(\/|[a-z]:\/)/i.test(path);
  const climbsAt = absolute ? 0 : parts.indexOf("..");
  if (climbsAt >= 0) {
    // Listed under the folder it starts from, so that it counts against that student alone.
    const name = absolute ? path : parts.slice(climbsAt).join("/");
    branchAt(root, parts.slice(0, climbsAt)).leaves.set(name, { kind: "refused", name, problem: CLIMBS, climbs: true });
  } else if (member.kind === "folder") {
    branchAt(root, parts);
  } else {
    const name = parts.pop() ?? "";
    branchAt(root, parts).leaves.set(name, { ...member, name });
  }
}

function entriesOf(branch: Branch): Entry[] {
  const folders = [...branch.folders].map(
    ([name, inner]): Entry => ({ kind: "folder", name, children: () => entriesOf(inner) }),
  );
  return [...folders, ...branch.leaves.values()];
}

/** The top level of an archive. Of two members with one path the later wins, as when it is unpacked. */
export function treeOf(members: Member[]): Entry[] {
  const root = emptyBranch();
  for (const member of members) add(root, member);
  return entriesOf(root);
}
