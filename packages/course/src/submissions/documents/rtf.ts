import { decodeBytes } from "@asmgrade/base";
// The package's index would bring in its reader of e-mail too, which is ten times the size.
import { Tokenize } from "rtf-stream-parser/dist/src/tokenize.js";
import { decodeIn } from "../code-pages.ts";
import { Refusal } from "../entry.ts";
import { LIMITS } from "../limits.ts";
import { TextBuilder } from "./text-builder.ts";

interface Token {
  type: number;
  word?: string;
  param?: number;
  data?: Buffer;
}

const GROUP_START = 0;
const GROUP_END = 1;

/** The control words and symbols that stand for a character. */
const CHARACTERS = new Map([
  ...["par", "\n", "\r", "line", "sect", "page", "nestrow"].map((word) => [word, "\n"] as const),
  ...Object.entries({ tab: "\t", nestcell: "\t", "\\": "\\", "{": "{", "}": "}", "~": " ", _: "-" }),
  ...Object.entries({ lquote: "‘", rquote: "’", ldblquote: "“", rdblquote: "”", endash: "–", emdash: "—" }),
  ...Object.entries({ enspace: " ", emspace: " ", qmspace: " ", bullet: "•" }),
]);
/** Groups that are not the body's text. So is any that starts with `\*`. */
const NOT_BODY =
  /^(\*|(font|color|file|rev)tbl|stylesheet|generator|info|pict|object|nonshppict|shprslt|(header|footer)[lrf]?|footnote|annotation|fldinst|listtext|pntext|nonesttables|NeXTGraphic|xe|tc)$/;
/** A font's `\fcharset`, as a code page. */
const CHARSETS: Readonly<Record<number, number>> = {
  0: 1252,
  77: 10000,
  128: 932,
  129: 949,
  134: 936,
  136: 950,
  161: 1253,
  162: 1254,
  177: 1255,
  178: 1256,
  186: 1257,
  204: 1251,
  222: 874,
  238: 1250,
};

/** What a group inherits, and takes away with it when it ends. */
interface Format {
  isBody: boolean;
  isDeleted?: boolean;
  isHidden?: boolean;
  isInTable?: boolean;
  font?: number;
  /** How many characters follow each `\u`, for readers that lack Unicode. */
  substitutes: number;
}

class RtfReader {
  private readonly text = new TextBuilder();
  private readonly outer: Format[] = [];
  private readonly fontPages = new Map<number | undefined, number | undefined>();
  private format: Format = { isBody: true, substitutes: 1 };
  private page = 1252;
  private toSkip = 0;
  /** Held until the run ends, as one character may come in two tokens. */
  private bytes: Buffer[] = [];
  private hasEnded = false;

  read({ type, word, param, data }: Token): void {
    if (this.hasEnded) return;
    if (!data) this.flush();
    if (data) this.addBytes(data);
    else if (type === GROUP_START || type === GROUP_END) this.nest(type === GROUP_START);
    else if (this.toSkip > 0) this.toSkip--;
    else this.control(word ?? "", param);
  }

  finish(): string {
    if (!this.hasEnded) throw new Error("it is cut short");
    return this.text.text();
  }

  private get isSeen(): boolean {
    return this.format.isBody && !this.format.isDeleted && !this.format.isHidden;
  }

  private nest(starts: boolean): void {
    this.toSkip = 0;
    if (starts && this.outer.push(this.format) > LIMITS.documentDepth)
      throw new Refusal("is nested too deeply to be read.");
    this.format = starts ? { ...this.format } : (this.outer.pop() ?? this.format);
    this.hasEnded = this.outer.length === 0;
  }

  private addBytes(data: Buffer): void {
    const skipped = Math.min(this.toSkip, data.length);
    this.toSkip -= skipped;
    if (this.isSeen) this.bytes.push(data.subarray(skipped));
  }

  private flush(): void {
    if (this.bytes.length === 0) return;
    const bytes = Buffer.concat(this.bytes.splice(0));
    this.add(decodeIn(this.fontPages.get(this.format.font) ?? this.page, bytes) ?? decodeBytes(bytes));
  }

  private add(characters: string): void {
    if (!this.isSeen) return;
    this.text.add(characters);
    if (!this.format.isInTable && characters === "\n") this.text.endBody();
  }

  private control(word: string, param: number | undefined): void {
    const { format } = this;
    const character = CHARACTERS.get(word);
    if (character !== undefined) this.add(character);
    else if (word === "u") {
      this.add(String.fromCharCode(param ?? 0));
      this.toSkip = format.substitutes;
    } else if (word === "uc") format.substitutes = param ?? 1;
    else if (word === "cell" && format.isBody) this.text.endCell();
    else if (word === "row" && format.isBody) this.text.endRow();
    else if (word === "intbl" || word === "pard") format.isInTable = word === "intbl";
    else if (word === "deleted" || word === "mvf") format.isDeleted = param !== 0;
    else if (word === "v") format.isHidden = param !== 0;
    else if (word === "plain") format.isDeleted = format.isHidden = false;
    else if (word === "f" || word === "deff") format.font = param;
    else if (word === "fcharset") this.fontPages.set(format.font, CHARSETS[param ?? 0]);
    else if (word === "ansicpg") this.page = param ?? this.page;
    else if (NOT_BODY.test(word)) format.isBody = false;
  }
}

/**
 * Without binary data and the line ends that mean nothing. The tokenizer would copy a picture once for each of its
 * lines, take a `\bin` at its word, and print a warning at a bad `\'`.
 */
function prepared(rtf: string): string {
  const next = /\\bin(\d+) ?|(\\[a-z]+(?:-?\d+)?)[\r\n]|\\'(?![\da-f]{2})|(\\[^a-z])|[\r\n]+/gi;
  let kept = "";
  let from = 0;
  for (let found = next.exec(rtf); found; found = next.exec(rtf)) {
    const [whole, binary = 0, word, symbol = ""] = found;
    if (whole === "\\'" && !symbol) throw new Error("a character's code is not hexadecimal");
    kept += rtf.slice(from, found.index) + (word ? `${word} ` : symbol);
    next.lastIndex += Number(binary);
    from = next.lastIndex;
    if (from > rtf.length) break;
  }
  return kept + rtf.slice(from);
}

/** The text of a rich-text document, as it is with all tracked changes accepted. */
export async function textOfRtf(bytes: Buffer): Promise<string> {
  const reader = new RtfReader();
  const tokens = new Tokenize();
  const done = new Promise((resolve, reject) => tokens.on("finish", resolve).on("error", reject));
  // Taken as they are made: a stream would first queue all the tokens of the document.
  tokens.push = (token: Token | null) => {
    if (token) reader.read(token);
    return true;
  };
  tokens.end(Buffer.from(prepared(bytes.toString("latin1")), "latin1"));
  await done;
  return reader.finish();
}
