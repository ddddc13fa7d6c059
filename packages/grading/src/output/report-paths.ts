import { hashText } from "@asmgrade/harness/random";

const LONGEST_NAME = 60;
const RESERVED_ON_WINDOWS = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;

function safeName(id: string): string {
  const name = [...id.replace(/[^\p{L}\p{M}\p{N}_.@-]/gu, "_").replace(/^[.-]/, "_")].slice(0, LONGEST_NAME).join("");
  return RESERVED_ON_WINDOWS.test(name) ? `_${name}` : name;
}

/** Where each student's page goes. No two share a file, also on a file system that ignores case. */
export function reportPaths(ids: readonly string[]): Map<string, string> {
  const taken = new Set<string>();
  const paths = new Map<string, string>();
  const fold = (name: string) => name.normalize().toLowerCase();
  for (const id of ids) {
    let name = safeName(id);
    if (name !== id) name += `-${hashText(id).toString(36)}`;
    while (taken.has(fold(name))) name = `${safeName(id)}-${hashText(name).toString(36)}`;
    taken.add(fold(name));
    paths.set(id, `students/${name}.html`);
  }
  return paths;
}
