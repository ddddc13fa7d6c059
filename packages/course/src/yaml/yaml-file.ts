import { readFileSync, statSync } from "node:fs";
import { counted, decodeText, UsageError } from "@asmgrade/formats";
import type { Static, TSchema } from "@sinclair/typebox";
import { type Document, isAlias, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } from "yaml";
import { type KeyPath, type Problem, showPath } from "./schema-problems.ts";
import { problemsIn } from "./validate.ts";

const MAX_MEGABYTES = 8;
const MAX_ALIASES = 10_000;
const PROBLEMS_SHOWN = 20;

function readText(path: string): string {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile()) throw new UsageError(`${path}: there is no such file; check the path`);
  if (stats.size > MAX_MEGABYTES * 2 ** 20) throw new UsageError(`${path} is over the limit of ${MAX_MEGABYTES} MB`);
  const decoded = decodeText(readFileSync(path));
  if (decoded.text === undefined) throw new UsageError(`${path} is ${decoded.notText}; save it as plain text`);
  // YAML copied from a web page is indented with these.
  return decoded.text.replace(/[\u00A0\u202F]/g, " ");
}

/** A parsed YAML file that can say on which line any key is. */
export class YamlFile {
  readonly data: unknown;
  private readonly document: Document;
  private readonly lines = new LineCounter();

  constructor(readonly path: string) {
    this.document = parseDocument(readText(path), {
      lineCounter: this.lines,
      prettyErrors: false,
      merge: true,
      logLevel: "silent",
    });
    const [error] = this.document.errors;
    if (error) {
      const { line, col } = this.lines.linePos(error.pos[0]);
      const help =
        error.code === "TAB_AS_INDENT"
          ? "indent with spaces"
          : "check the indentation, and quote text that holds `:` or `#`";
      throw new UsageError(`${path}:${line}:${col}: not valid YAML: ${error.message}; ${help}`);
    }
    try {
      this.data = this.document.toJS({ maxAliasCount: MAX_ALIASES });
    } catch (cause) {
      throw new UsageError(`${path}: not valid YAML: ${(cause as Error).message}; check its anchors and aliases`);
    }
  }

  /** The data, if it fits the schema. */
  checked<Schema extends TSchema>(schema: Schema): Static<Schema> {
    this.refuse(problemsIn(this.data, schema));
    return this.data as Static<Schema>;
  }

  /** Throws unless there are none. */
  refuse(problems: readonly Problem[]): void {
    if (problems.length === 0) return;
    const shown = problems.slice(0, PROBLEMS_SHOWN).map(({ path, message }) => this.errorAt(path, message).message);
    const more = problems.length - shown.length;
    throw new UsageError([...shown, ...(more > 0 ? [`and ${counted(more, "more problem")}`] : [])].join("\n"));
  }

  /** `message` follows the key's name: "must be …". */
  errorAt(path: KeyPath, message: string): UsageError {
    const subject = path.length > 0 ? `\`${showPath(path)}\`` : "the file";
    return new UsageError(`${this.path}:${this.lineOf(path)}: ${subject} ${message}`);
  }

  /** The line of the key or, when it is absent, of the nearest that holds it. */
  private lineOf(path: KeyPath): number {
    let node: unknown = this.document.contents;
    let offset = isNode(node) ? (node.range?.[0] ?? 0) : 0;
    for (const key of path) {
      if (isAlias(node)) node = node.resolve(this.document);
      const pair = isMap(node)
        ? node.items.find((item) => isScalar(item.key) && String(item.key.value) === String(key))
        : undefined;
      node = isSeq(node) ? node.items[Number(key)] : pair?.value;
      const marker = pair?.key ?? node;
      if (!isNode(marker)) break;
      offset = marker.range?.[0] ?? offset;
    }
    return Math.max(this.lines.linePos(offset).line, 1);
  }
}
