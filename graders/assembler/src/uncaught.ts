import { decodeBytes, splitLines } from "@asmgrade/base";
import type { Contract, Run } from "./contract.ts";

/** An exception that the program did not throw itself, and that its runtime reported as the program ended. */
export interface UncaughtException {
  /** Such as `KeyError`. */
  name: string;
  /** What came before the report, and the exception's message: a handler may have printed the one, or thrown again. */
  ownWords: string;
}

/** Python, Java and Node all end with it after an uncaught exception. */
const UNCAUGHT_STATUS = 1;

function inPython(lines: readonly string[]): UncaughtException | undefined {
  const start = lines.lastIndexOf("Traceback (most recent call last):");
  const last = lines.at(-1) ?? "";
  const name = /^(?:[A-Z]\w*Error|StopIteration|struct\.error)(?=:|$)/.exec(last)?.[0];
  const frames = lines.slice(start + 1, -1);
  if (start < 0 || !name || !frames.every((line) => line.startsWith("  "))) return undefined;
  const code = frames.slice(frames.findLastIndex((line) => line.startsWith("  File ")) + 1);
  if (code.some((line) => /\b(raise|assert)\b/.test(line))) return undefined;
  return { name, ownWords: [...lines.slice(0, start), last].join("\n") };
}

const THROWN_BY_THE_JVM = /^(NullPointer|ArrayIndexOutOfBounds|ClassCast|NegativeArraySize|StackOverflow)/;

function inJava(lines: readonly string[]): UncaughtException | undefined {
  const start = lines.findLastIndex((line) => line.startsWith('Exception in thread "main" '));
  const [heading = "", innermost = ""] = [lines[start], lines[start + 1]];
  const name = /^Exception in thread "main" java\.(?:\w+\.)+(\w+)/.exec(heading)?.[1];
  if (!name || !(THROWN_BY_THE_JVM.test(name) || innermost.startsWith("\tat java.base/"))) return undefined;
  return { name, ownWords: lines.slice(0, start + 1).join("\n") };
}

function inNode(lines: readonly string[]): UncaughtException | undefined {
  // The line of code, a caret under it, a blank line, and the error.
  const caret = lines.findLastIndex((line) => /^\s*\^+$/.test(line));
  const [code = "", heading = ""] = [lines[caret - 1], lines[caret + 2]];
  const name = /^(?:Type|Range|Reference|Syntax)Error\b/.exec(heading)?.[0];
  if (caret < 1 || !name || !lines.at(-1)?.startsWith("Node.js v")) return undefined;
  if (/\bthrow\b|Error\(/.test(code)) return undefined;
  return { name, ownWords: [...lines.slice(0, caret - 1), heading].join("\n") };
}

/** In doubt there is none: a `raise` or `throw` of the program's own is one way to refuse a source. */
export function uncaughtIn({ ending, stderr }: Run): UncaughtException | undefined {
  if (ending.kind !== "exit" || ending.code !== UNCAUGHT_STATUS) return undefined;
  const lines = splitLines(decodeBytes(stderr));
  return inPython(lines) ?? inJava(lines) ?? inNode(lines);
}

/**
 * Only stderr tells such an exception from any other exit. So it is a crash only where a refusal is a message on stderr,
 * and the program gave none: a report that quotes the line which would have printed it is no such message.
 */
export function crashIn({ refusal }: Contract, run: Run): UncaughtException | undefined {
  if (refusal.stderr === undefined) return undefined;
  const exception = uncaughtIn(run);
  return exception?.ownWords.includes(refusal.stderr) ? undefined : exception;
}
