export const FORMATS = ["junit", "gradescope", "prairielearn", "classroom50"] as const;
export type Format = (typeof FORMATS)[number];

/** The options of `grade`. */
export interface GradeFlags {
  out?: string;
  jobs: number;
  seed?: number;
  layout?: string;
  roster?: [string, ...string[]];
  overrides?: string[];
  gradebook?: string;
  gradebookColumn?: string;
  format?: Format[];
  cache: boolean;
  timeout?: number;
  sandbox: boolean;
  queue?: string;
  wait: number;
}

/** One run of `grade`, with its defaults filled in. */
export interface GradeRequest extends GradeFlags {
  out: string;
  seed: number;
  /** Undefined for the assignment's samples. */
  submissions: string | undefined;
}

/** The paths that belong to this run, and not to the assignment or to a student, wherever they lie. */
export function ownPaths({ out, roster, overrides = [], gradebook }: GradeRequest): string[] {
  return [out, ...(roster ?? []), ...overrides, gradebook].filter((path) => path !== undefined);
}
