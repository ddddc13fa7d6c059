import { readFileSync, statSync } from "node:fs";
import { counted, decodeText, quoted, UsageError } from "@asmgrade/base";
import type { Static, TSchema } from "@sinclair/typebox";
import { type Document, isMap, isScalar, LineCounter, parseDocument, visit } from "yaml";
import { isMergeKey, KeyFinder } from "./key-finder.ts";
import { type KeyPath, type Problem, problemsIn, showPath } from "./schema-problems.ts";

const MAX_MEGABYTES = 8;
const MAX_ALIASES = 10_000;
const MAX_DEPTH = 100;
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

function parsed(path: string, lineCounter: LineCounter): Document {
  // Keys are checked for repeats later, once names are text: as numbers, two long ids can be equal.
  const options = { lineCounter, prettyErrors: false, merge: true, logLevel: "silent", uniqueKeys: false } as const;
  try {
    const document = parseDocument(readText(path), options);
    visit(document, (_, __, above) => {
      if (above.length > 2 * MAX_DEPTH) throw new RangeError();
    });
    return document;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new UsageError(
      `${path} is nested deeper than the limit of ${MAX_DEPTH} levels; check its indentation and brackets`,
    );
  }
}

/** A parsed YAML file that can say on which line any key is. */
export class YamlFile {
  readonly data: unknown;
  private readonly document: Document;
  private readonly lines = new LineCounter();
  private readonly keys: KeyFinder;

  /** The keys of the mapping at `namesAt` name people. They stay as typed, where YAML would read `007` as a number. */
  constructor(
    readonly path: string,
    namesAt?: KeyPath,
  ) {
    this.document = parsed(path, this.lines);
    const [error] = this.document.errors;
    if (error) {
      const { line, col } = this.lines.linePos(error.pos[0]);
      const help =
        error.code === "TAB_AS_INDENT"
          ? "indent with spaces"
          : "check the indentation, and quote text that holds `:` or `#`";
      throw new UsageError(`${path}:${line}:${col}: not valid YAML: ${error.message}; ${help}`);
    }
    this.keys = new KeyFinder(this.document);
    if (namesAt) this.keepKeysAsTyped(this.keys.find(namesAt).node);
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
    const { node } = this.keys.find(path);
    return isScalar(node) ? node.source : undefined;
  }

  /** The line of the key or, when it is absent, of the nearest that holds it. */
  lineOf(path: KeyPath): number {
    return this.lineAt(this.keys.find(path).offset);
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
}
