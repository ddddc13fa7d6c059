import { parse } from "acorn";
import { ancestor } from "acorn-walk";

const COMMENT_END = "*/";

const escaped = (text) => text.replaceAll(COMMENT_END, "*\\/");

function regexText({ pattern, flags }) {
  return `/${escaped(pattern)}${pattern.endsWith("*") ? "(?:)" : ""}/${flags}`;
}

/** The same script, spelt so that it can stand inside a block comment. It must have no such comment of its own. */
export function commentSafe(code) {
  const edits = [];
  function respell({ start, end }, spelling) {
    const text = code.slice(start, end);
    if (text.includes(COMMENT_END)) edits.push({ start, end, text: spelling(text) });
  }
  ancestor(parse(code, { ecmaVersion: "latest" }), {
    Literal: (node) => respell(node, node.regex ? () => regexText(node.regex) : escaped),
    TemplateElement(node, ancestors) {
      const { tag, quasi } = ancestors.at(-3);
      const isRaw = quasi === ancestors.at(-2) && code.slice(tag.start, tag.end) === "String.raw";
      // There a backslash would be kept, so an empty substitution parts the two characters.
      respell(node, isRaw ? (text) => text.replaceAll(COMMENT_END, `*\${""}/`) : escaped);
    },
  });
  let safe = code;
  for (const { start, end, text } of edits.sort((a, b) => b.start - a.start)) {
    safe = safe.slice(0, start) + text + safe.slice(end);
  }
  const left = safe.indexOf(COMMENT_END);
  if (left >= 0)
    throw new Error(`cannot respell the end of a comment in: ${safe.slice(Math.max(0, left - 60), left + 2)}`);
  return safe;
}
