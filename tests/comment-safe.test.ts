import { runInThisContext } from "node:vm";
import { expect, test } from "vitest";
import { commentSafe } from "../scripts/comment-safe.mjs";

test.for([
  ['"a */ b **// c"', "a */ b **// c"],
  [String.raw`"\\*/"`, "\\*/"],
  [`\`*/\${"*/"}*/\``, "*/*/*/"],
  ["String.raw`\\d*/`", "\\d*/"],
  ["((parts) => parts[0])`*/`", "*/"],
  ['"a;b;c".replace(/;.*/, "")', "a"],
  ['"1+2*3/4".replace(/[+*/]/g, " ")', "1 2 3 4"],
  [String.raw`"**a".replace(/^\*/u, "")`, "*a"],
])("%s keeps its value", ([code, value]) => {
  expect(commentSafe(code)).not.toContain("*/");
  expect(runInThisContext(commentSafe(code))).toBe(value);
});

test("a block comment is refused", () => {
  expect(() => commentSafe("f(); /* why */")).toThrow("/* why */");
});
