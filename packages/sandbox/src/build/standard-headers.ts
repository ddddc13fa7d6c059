import { unique } from "@asmgrade/base";

/** Standard headers that some library includes from within others, each with the names that programs take from it. */
type Headers = Record<string, string>;

const FIXED_WIDTHS = "u?int(_fast|_least)?(8|16|32|64|max|ptr)_t|U?INT(8|16|32|64)_(MIN|MAX|C)|SIZE_MAX";
const LIMITS = "(U?(INT|LONG|LLONG|SHRT|CHAR))_(MIN|MAX)|CHAR_BIT";

const IN_C: Headers = {
  "stdint.h": FIXED_WIDTHS,
  "limits.h": LIMITS,
  // These are keywords from C23, which gcc 15 takes by default.
  "stdbool.h": "bool|true|false",
  "sys/types.h": "ssize_t|u_int(8|16|32|64)_t",
};

const IN_CPP: Headers = {
  cstdint: FIXED_WIDTHS,
  climits: LIMITS,
  cassert: "assert",
  cctype: "is(alnum|alpha|blank|digit|lower|print|punct|space|upper|xdigit)|to(lower|upper)",
  cmath: "pow|sqrt|log|log2|log10|floor|ceil|round|fabs|frexp|ldexp",
  cstdio: "s?n?printf|fprintf|[sf]?scanf|f(open|close|gets|puts|read|write)|FILE",
  cstdlib: "exit|ato[ifl]|strtou?ll?|[mc]alloc|free|EXIT_(SUCCESS|FAILURE)",
  cstring: "str(n?(cpy|cat|cmp)|len|r?chr|str|tok|dup|c?spn|error)|mem(cpy|set|cmp|move)",
  ctime: "time|time_t|clock",
  algorithm:
    "(stable_)?sort|(find|remove|replace|count|copy)(_if)?|find_if_not|(all|any|none)_of|transform|reverse|for_each|fill|unique|(min|max)_element|(lower|upper)_bound|binary_search|clamp",
  array: "array",
  bitset: "bitset",
  functional: "function|ptr_fun|not1",
  iomanip: "set(w|fill|precision|base)",
  iterator: "(back_)?inserter|[io]stream(buf)?_iterator",
  limits: "numeric_limits",
  map: "map",
  memory: "(unique|shared)_ptr|make_(unique|shared)",
  optional: "optional|nullopt",
  sstream: "(basic_)?[io]?stringstream",
  stdexcept: "(runtime|logic|overflow|range)_error|invalid_argument|out_of_range",
  string: "string|to_string|sto(i|u?ll?)",
  tuple: "tuple|make_tuple|tie",
  unordered_map: "unordered_map",
  utility: "exchange|as_const",
  vector: "vector",
};

/** How gcc and Clang speak of a name that has no declaration, or only part of one. */
const UNDECLARED =
  /error: .*(not (been )?declared|undeclared|not a member of|does not name a|unknown type name|incomplete type|no matching function|no (member|template|type) named|undefined template)/;

/** The headers that declare the names which the compiler missed. */
export function headersWantedIn(lines: readonly string[], language: "C" | "C++"): string[] {
  const missed = lines.filter((line) => UNDECLARED.test(line)).map((line) => line.match(/[‘'](.*?)[’']/)?.[1] ?? "");
  // What follows a name, such as the types of a call's arguments, is not what is missing.
  const names = unique(missed.map((name) => name.match(/^(?:const )?(?:\w+::)*(\w+)/)?.[1] ?? ""));
  // Without <algorithm>, `remove` is the one that deletes a file.
  if (lines.some((line) => /error: cannot convert .*iterator.* to .const char\*/.test(line))) names.push("remove");
  return Object.entries(language === "C" ? IN_C : IN_CPP)
    .filter(([, pattern]) => names.some((name) => new RegExp(`^(${pattern})$`).test(name)))
    .map(([header]) => header);
}
