import type { HintLevel } from "@asmgrade/harness/result";
import type { Suite } from "@asmgrade/program-grader/core";

/** All that a page holds of an assignment. Any student can read it. */
export interface EmbeddedAssignment {
  name: string;
  title: string;
  /** A built-in machine's name, or the file name of `module`. */
  machine: string;
  options: Record<string, string>;
  /** The text of the ES module that defines the machine. */
  module?: string;
  starters: { name: string; source: string }[];
  /** Only a program assignment has one. */
  suite?: Suite;
  hints?: HintLevel;
}

const SIGNATURE = '<meta name="generator" content="asmgrade playground">';
const SLOT = '<script type="application/json" id="assignment">';

export function isPlayground(html: string): boolean {
  return html.startsWith("<!doctype html>") && html.includes(SIGNATURE);
}

export function withAssignment(page: string, assignment: EmbeddedAssignment): string {
  const json = JSON.stringify(assignment).replaceAll("<", "\\u003c");
  return page.replace(`${SLOT}null`, () => SLOT + json);
}
