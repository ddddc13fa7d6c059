import { readFileSync, statSync } from "node:fs";
import { counted, decodeText, quoted, UsageError } from "@asmgrade/formats";
import type { Static, TSchema } from "@sinclair/typebox";
import {
  type Document,
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  LineCounter,
  type Pair,
  parseDocument,
  type Scalar,
  visit,
} from "yaml";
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

function isMergeKey({ value }: Scalar): boolean {
  return typeof value === "symbol";
}

export interface YamlOptions {
  /** A mapping whose keys name people. They stay as typed, where YAML would read `21E045` or `007` as a number. */
  namesAt?: KeyPath;
}

/** A parsed YAML file that can say on which line any key is. */
export class YamlFile {
  readonly data: unknown;
  private readonly document: Document;
  private readonly lines = new LineCounter();
  private readonly pairs = new Map<unknown, ReadonlyMap<string, Pair>>();

  constructor(
    readonly path: string,
    { namesAt }: YamlOptions = {},
  ) {
    this.document = parseDocument(readText(path), {
      lineCounter: this.lines,
      prettyErrors: false,
      merge: true,
      logLevel: "silent",
      // Checked below, once names are text: as numbers, two long ids can be equal.
      uniqueKeys: false,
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
    if (namesAt) this.keepKeysAsTyped(this.find(namesAt).node);
    this.refuseRepeatedKeys();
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

  /** A value as it was written, such as `+5` for the number 5. */
  typedAt(path: KeyPath): string | undefined {
    const { node } = this.find(path);
    return isScalar(node) ? node.source : undefined;
  }

  /** The line of the key or, when it is absent, of the nearest that holds it. */
  lineOf(path: KeyPath): number {
    return this.lineAt(this.find(path).offset);
  }

  private lineAt(offset = 0): number {
    return Math.max(this.lines.linePos(offset).line, 1);
  }

  private keepKeysAsTyped(map: unknown): void {
    for (const { key } of isMap(map) ? map.items : []) {
      if (isScalar(key) && !isMergeKey(key)) key.value = key.source;
    }
  }

  private refuseRepeatedKeys(): void {
    visit(this.document, {
      Map: (_, { items }) => {
        const seen = new Map<unknown, number>();
        for (const key of items.map((item) => item.key).filter(isScalar)) {
          const [line, first] = [this.lineAt(key.range?.[0]), seen.get(key.value)];
          if (first !== undefined) {
            const fault = `the key ${quoted(key.source ?? "")} is on line ${first} too; keep one of them`;
            throw new UsageError(`${this.path}:${line}: not valid YAML: ${fault}`);
          }
          seen.set(key.value, line);
        }
      },
    });
  }

  private resolved(node: unknown): unknown {
    return isAlias(node) ? node.resolve(this.document) : node;
  }

  /** A mapping's entries by key, with those that `<<` merges into it. */
  private pairsOf(map: unknown): ReadonlyMap<string, Pair> {
    if (!isMap(map)) return new Map();
    const known = this.pairs.get(map);
    if (known) return known;
    const pairs = new Map<string, Pair>();
    this.pairs.set(map, pairs);
    for (const pair of map.items) {
      if (!isScalar(pair.key)) continue;
      if (!isMergeKey(pair.key)) {
        pairs.set(String(pair.key.value), pair);
        continue;
      }
      const merged = this.resolved(pair.value);
      for (const source of isSeq(merged) ? merged.items : [merged]) {
        for (const [key, other] of this.pairsOf(this.resolved(source))) if (!pairs.has(key)) pairs.set(key, other);
      }
    }
    return pairs;
  }

  /** The value at `path`, if there is one, and where the last key that was found starts. */
  private find(path: KeyPath): { node?: unknown; offset?: number } {
    let node: unknown = this.document.contents;
    let offset = isNode(node) ? node.range?.[0] : 0;
    for (const key of path) {
      const pair = this.pairsOf(node).get(String(key));
      node = isSeq(node) ? node.items[Number(key)] : pair?.value;
      const marker = pair?.key ?? node;
      if (!isNode(marker)) return { offset };
      offset = marker.range?.[0] ?? offset;
      node = this.resolved(node);
    }
    return { node, offset };
  }
}
