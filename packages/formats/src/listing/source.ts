import { LONGEST_ROW } from "../typed/index.ts";

/** A line of the program that is listed, cut at the start of its statement and of its comment. */
export interface ListedLine {
  label: string;
  statement: string;
  comment: string;
  /** Whether a listing has code beside it. */
  emits: boolean;
}

/** Where a row repeats a source line, or a part of one. */
export interface Quotation {
  from: number;
  to: number;
  emits: boolean;
  isLabel: boolean;
}

interface Node {
  next?: Map<string, Node>;
  ends?: Pick<Quotation, "emits" | "isLabel">;
}

/** Separators are left out, as tables put their own between the fields. */
const TOKEN = /[\p{L}\p{N}_$]+|[^\s,:|"`\\]/gu;
const NUMBERS_ONLY = /^[\s,:|"\da-fx]*\d[\s,:|"\da-fx]*$/i;
const MOST_TOKENS = 64;

/** Finds the source in a listing's rows, so that a label such as `FA` is never taken for code, nor code for a label. */
export class SourceIndex {
  private readonly root: Node = {};

  constructor(lines: Iterable<ListedLine>) {
    for (const { label, statement, comment, emits } of lines) {
      const whole = { emits, isLabel: false };
      this.add(label + statement + comment, statement ? whole : { emits, isLabel: comment === "" });
      if (label) this.add(label, { emits, isLabel: true });
      if (!statement) continue;
      if (comment) this.add(label + statement, whole);
      if (label) this.add(statement, whole);
      if (label && comment) this.add(statement + comment, whole);
    }
  }

  /** The longest first, and of equal ones the last. */
  quotationsIn(row: string): Quotation[] {
    const tokens = [...row.slice(0, LONGEST_ROW).toLowerCase().matchAll(TOKEN)];
    const found: (Quotation & { size: number })[] = [];
    for (const [start, { index: from }] of tokens.slice(0, MOST_TOKENS).entries()) {
      let node: Node | undefined = this.root;
      for (let size = 1; node; size++) {
        const token = tokens[start + size - 1];
        node = token && node.next?.get(token[0]);
        if (token && node?.ends) found.push({ ...node.ends, from, to: token.index + token[0].length, size });
      }
    }
    return found.filter((each) => isBelievable(row, each)).sort((a, b) => b.size - a.size || b.from - a.from);
  }

  private add(text: string, ends: NonNullable<Node["ends"]>): void {
    let node = this.root;
    for (const token of text.slice(0, LONGEST_ROW).toLowerCase().match(TOKEN)?.slice(0, MOST_TOKENS) ?? []) {
      node.next ??= new Map();
      const next = node.next.get(token) ?? {};
      node.next.set(token, next);
      node = next;
    }
    const { emits = false, isLabel = true } = node.ends ?? {};
    node.ends = { emits: emits || ends.emits, isLabel: isLabel && ends.isLabel };
  }
}

/** A source line of bare numbers looks like an address and a word, so it counts only after those or after a blank margin. */
function isBelievable(row: string, { from, to, isLabel }: Quotation): boolean {
  if (isLabel || !NUMBERS_ONLY.test(row.slice(from, to)) || /^[a-f]+\s/i.test(row.slice(from, to))) return true;
  return /^\s{8}\s*$|\w\W+\w/.test(row.slice(0, from));
}
