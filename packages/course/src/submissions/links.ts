import { posix } from "node:path";
import { LIMITS } from "./limits.ts";
import type { SubmittedFile } from "./submission.ts";

export const LEADS_OUTSIDE = "is a link that leads outside the submission. Hand in the file itself.";

/** Where `path` leads once every link along it is replaced, or undefined if that is outside the submission. */
function destination(path: string, links: ReadonlyMap<string, string>): string | undefined {
  const reached: string[] = [];
  const ahead = path.split("/").reverse();
  let hops = 0;
  for (let part = ahead.pop(); part !== undefined; part = ahead.pop()) {
    if (part === "" || part === ".") continue;
    if (part === "..") {
      if (reached.pop() === undefined) return undefined;
      continue;
    }
    const target = links.get([...reached, part].join("/"));
    if (target === undefined) reached.push(part);
    else if (posix.isAbsolute(target)) return undefined;
    else if (++hops > LIMITS.linkHops) return path;
    else ahead.push(...target.split("/").reverse());
  }
  return reached.join("/");
}

/** The files that the link at `path` stands for, or what is wrong with it. Nothing outside `files` can be reached. */
export function followLink(
  path: string,
  links: ReadonlyMap<string, string>,
  files: readonly SubmittedFile[],
): SubmittedFile[] | string {
  const target = destination(path, links);
  if (target === undefined) return LEADS_OUTSIDE;
  if (target === "" || path.startsWith(`${target}/`)) return "is a link to a folder that holds it. Remove the link.";
  const reached = files.filter((file) => file.path === target || file.path.startsWith(`${target}/`));
  if (reached.length === 0) return "is a link to something that was not handed in. Hand in the file itself.";
  return reached.map((file) => ({ ...file, path: path + file.path.slice(target.length) }));
}
