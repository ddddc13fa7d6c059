import { type Document, isAlias, isMap, isNode, isScalar, isSeq, type Pair, type Scalar, visit } from "yaml";
import type { KeyPath } from "./schema-problems.ts";

export function isMergeKey({ value }: Scalar): boolean {
  return typeof value === "symbol";
}

function aliasTargets(document: Document): Map<unknown, unknown> {
  const [anchors, targets] = [new Map<string, unknown>(), new Map<unknown, unknown>()];
  visit(document, {
    Node(_, node) {
      if (isAlias(node)) targets.set(node, anchors.get(node.source));
      else if (node.anchor) anchors.set(node.anchor, node);
    },
  });
  return targets;
}

/** Finds where a value of a parsed document was written, through any aliases and merges. */
export class KeyFinder {
  private targets?: ReadonlyMap<unknown, unknown>;
  private readonly pairs = new Map<unknown, ReadonlyMap<string, Pair>>();

  constructor(private readonly document: Document) {}

  private resolved(node: unknown): unknown {
    if (!isAlias(node)) return node;
    // An alias's own `resolve` searches the whole file each time.
    this.targets ??= aliasTargets(this.document);
    return this.targets.get(node);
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
  find(path: KeyPath): { node?: unknown; offset?: number } {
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
