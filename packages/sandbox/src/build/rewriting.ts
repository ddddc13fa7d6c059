import type { Toolchain } from "../host/toolchain.ts";
import { type Source, withText } from "./sources.ts";

/** Sources that build here as the originals do on some student's computer. No repair changes what a program does. */
export interface Repaired {
  sources: Source[];
  /** What the student is told, if the build then works. */
  advice?: string;
  /** A compiler would quote lines that the student did not write. */
  altersLines?: boolean;
}

/** `said` is what the failed build printed, line by line. A repair that has nothing to change gives nothing. */
export type Repair = (sources: Source[], said: readonly string[], toolchain: Toolchain) => Repaired | undefined;

export function rewritten(
  sources: Source[],
  change: (text: string, path: string) => string,
  advice?: () => string,
): Repaired | undefined {
  const changed = sources.map((source) => {
    const text = source.text && change(source.text, source.path);
    return text && text !== source.text ? withText(source, text) : source;
  });
  return changed.some((source, index) => source !== sources[index])
    ? { sources: changed, advice: advice?.() }
    : undefined;
}

export const mentions = (said: readonly string[], pattern: RegExp) => said.some((line) => pattern.test(line));
