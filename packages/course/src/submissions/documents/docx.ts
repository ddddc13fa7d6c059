import { Parser } from "saxen";
import { Refusal } from "../entry.ts";
import { LIMITS } from "../limits.ts";
import { TextBuilder } from "./text-builder.ts";

const CHARACTERS = new Map([
  ["tab", "\t"],
  ["ptab", "\t"],
  ["br", "\n"],
  ["cr", "\n"],
  ["noBreakHyphen", "-"],
]);
/** Tracked deletions, properties, the second copy of a text box, and the small print above Japanese words. */
const UNSEEN = new Set(["del", "moveFrom", "pPrChange", "rPrChange", "tabs", "Fallback", "rt"]);

interface Element {
  name: string;
  isUnseen: boolean;
  /** A paragraph whose end was deleted runs on into the next. */
  runsOn?: boolean;
}

const withoutPrefix = (name: string) => name.slice(name.indexOf(":") + 1);

function isOn(attributes: Record<string, string>): boolean {
  return !Object.entries(attributes).some(
    ([name, value]) => withoutPrefix(name) === "val" && /^(0|false|off)$/.test(value),
  );
}

/** The text of a Word document's main part, as it is with all tracked changes accepted. */
export function textOfWordXml(xml: string): string {
  const text = new TextBuilder();
  const open: Element[] = [];
  let tables = 0;
  const add = (characters: string) => {
    const element = open.at(-1);
    if (element?.name === "t" && !element.isUnseen) text.add(characters);
  };

  /** A deletion or hiding that is stated among an element's properties applies to that element. */
  function applyMark(): void {
    const [parent, owner, outer] = [open.at(-1), open.at(-2), open.at(-3)];
    if (parent?.isUnseen || !owner) return;
    if (owner.name === "pPr" && outer) outer.runsOn = true;
    else if (parent?.name === "rPr" || parent?.name === "trPr") owner.isUnseen = true;
  }

  const parser = new Parser();
  parser.on("openTag", (tag, attributes) => {
    const name = withoutPrefix(tag);
    if (name === "del" || name === "moveFrom" || (name === "vanish" && isOn(attributes()))) applyMark();
    const isUnseen = UNSEEN.has(name) || open.at(-1)?.isUnseen === true;
    if (open.push({ name, isUnseen }) > LIMITS.documentDepth) throw new Refusal("is nested too deeply to be read.");
    if (name === "tbl" && tables++ === 0) text.endBody();
    if (!isUnseen) text.add(CHARACTERS.get(name) ?? "");
  });
  parser.on("text", (characters, decodeEntities) => add(decodeEntities(characters)));
  parser.on("cdata", add);
  parser.on("closeTag", () => {
    const element = open.pop();
    if (element?.name === "tbl") tables--;
    if (!element || element.isUnseen) return;
    // A table inside a cell is read as that cell's paragraphs.
    if (element.name === "tc" && tables === 1) text.endCell();
    if (element.name === "tr" && tables === 1) text.endRow();
    if (element.name === "p" && !element.runsOn) text.add("\n");
  });
  parser.parse(xml);
  if (open.length > 0) throw new Error("it is cut short");
  return text.text();
}
