import { splitLines } from "@asmgrade/base";

const joined = (lines: readonly string[]) => lines.map((line) => `${line}\n`).join("");

export interface Shrinking {
  /** Cheap: whether a shorter source is one that a test could have. */
  isFair(source: string): boolean;
  /** Costly: whether it still fails in the same way. Undefined when no more can be asked. */
  stillFails(source: string): Promise<boolean | undefined> | boolean | undefined;
}

export interface Shrunk {
  source: string;
  /** No single line can go. */
  isMinimal: boolean;
}

/** Takes away ever smaller stretches of lines, for as long as the source still fails. */
export async function shrink(source: string, { isFair, stillFails }: Shrinking): Promise<Shrunk> {
  let lines = splitLines(source);
  const tried = new Set<string>();
  for (let size = Math.ceil(lines.length / 2); size >= 1; ) {
    const before = lines.length;
    // From the end, as a use tends to follow its definition and must go first.
    for (let end = lines.length; end > 0; end -= size) {
      const rest = [...lines.slice(0, Math.max(end - size, 0)), ...lines.slice(end)];
      const text = joined(rest);
      if (rest.length === 0 || tried.has(text)) continue;
      tried.add(text);
      const fails = isFair(text) && (await stillFails(text));
      if (fails === undefined) return { source: joined(lines), isMinimal: false };
      if (fails) lines = rest;
    }
    if (size === 1 && lines.length === before) break;
    size = Math.max(Math.min(Math.ceil(size / 2), Math.ceil(lines.length / 2)), 1);
  }
  return { source: joined(lines), isMinimal: true };
}
