import { posix } from "node:path";
import { groupBy } from "@asmgrade/base";
import { MB } from "../limits.ts";
import { codeIn } from "./languages.ts";
import type { Source } from "./sources.ts";

const FILE_NAME = /(?<!include[ \t]{0,8})(["'])((?:\.[\\/]+)?\w[\w ./\\-]{0,200}\.\w{1,8})\1/g;
const MAX_COPIES = 32;

const plainly = (path: string) => posix.normalize(path.replaceAll("\\", "/")).toLowerCase();

/**
 * Copies of the data files that the code opens by names which work on its author's computer but not here: in another
 * case, with backslashes, or from another of the folders that hold the code. `wrapper` has been cut from each path.
 */
export function copiesOfDataFiles(sources: Source[], wrapper: string): Source[] {
  const code = codeIn(sources);
  const taken = new Set(code.map(({ path }) => path));
  const data = sources.filter(({ path, bytes }) => !taken.has(path) && bytes.length <= MB);
  const byPath = groupBy(data, ({ path }) => plainly(wrapper + path));
  for (const { path } of sources) taken.add(path);
  const copies: Source[] = [];
  for (const { path, text } of data.length > 0 ? code : []) {
    const parts = (wrapper + path).split("/");
    const folders = parts.map((_, depth) => parts.slice(0, depth).join("/")).reverse();
    for (const [, , literal = ""] of text.matchAll(FILE_NAME)) {
      const name = posix.normalize(literal.replaceAll("\\\\", "\\"));
      if (taken.has(name) || name.startsWith("..") || copies.length >= MAX_COPIES) continue;
      const [meant] = folders.flatMap((folder) => byPath.get(plainly(posix.join(folder, name))) ?? []);
      if (!meant) continue;
      taken.add(name);
      copies.push({ path: name, bytes: meant.bytes });
    }
  }
  return copies;
}
