import { readdirSync, readFileSync } from "node:fs";
import { builtinModules } from "node:module";
import { dirname, join, relative, resolve, sep } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "./support/cli.ts";

/** A package may import only from the layers before its own. */
const LAYERS = [
  ["base"],
  ["formats"],
  ["assembler", "simulator", "course", "sandbox"],
  ["machines"],
  ["harness"],
  ["native-grading", "reports"],
  ["assembler-grader"],
  ["program-grader", "translation-grader", "simulator-grader"],
  ["playground", "queue"],
  ["grading"],
  ["authoring"],
  ["cli"],
];
const BROWSER_SAFE = ["base", "formats", "assembler", "simulator", "machines"];
const OPEN_TO_REPORTS = ["@asmgrade/base", "@asmgrade/harness/result"];

const layerOf = (name) => LAYERS.findIndex((layer) => layer.includes(name));

function violation({ name, folder, file }, specifier) {
  if (specifier.startsWith(".")) {
    const target = resolve(dirname(file), specifier);
    const isInside = target.startsWith(folder + sep) || target === join(ROOT, "package.json");
    return isInside ? undefined : "reaches into another package";
  }
  const other = /^@asmgrade\/([^/]+)/.exec(specifier)?.[1];
  if (other === undefined || other === name) {
    const isNodeApi = specifier.startsWith("node:") || builtinModules.includes(specifier);
    return isNodeApi && BROWSER_SAFE.includes(name) ? "uses a Node API" : undefined;
  }
  if (name === "reports" && !OPEN_TO_REPORTS.includes(specifier)) return "reads more than the result model";
  return layerOf(other) >= 0 && layerOf(other) < layerOf(name) ? undefined : "points the wrong way";
}

function sourceFiles() {
  const within = (parent) => readdirSync(join(ROOT, parent)).map((child) => join(ROOT, parent, child));
  return [...within("packages"), ...within("graders"), join(ROOT, "reports")].flatMap((folder) => {
    const name = JSON.parse(readFileSync(join(folder, "package.json"), "utf8")).name.replace("@asmgrade/", "");
    return readdirSync(join(folder, "src"), { recursive: true })
      .filter((path) => path.endsWith(".ts") && !path.endsWith(".test.ts") && !path.split(sep).includes("testing"))
      .map((path) => ({ name, folder, file: join(folder, "src", path) }));
  });
}

test("imports point one way", () => {
  const imports = sourceFiles().flatMap((source) =>
    [...readFileSync(source.file, "utf8").matchAll(/(?:\bfrom |\bimport\(|^import )"([^"]+)"/gm)].map(
      ([, specifier]) => ({ source, specifier }),
    ),
  );
  const violations = imports.flatMap(({ source, specifier }) => {
    const problem = violation(source, specifier);
    return problem ? `${relative(ROOT, source.file)}: ${specifier} ${problem}` : [];
  });
  expect(imports.length).toBeGreaterThan(500);
  expect(violations).toEqual([]);
});

/** The use, and not the mention in a message or a template, of what only a program may do. */
const OWNS_THE_PROCESS = /(?<![`\w.])(console\.\w+\(|process\.(stdout|stderr|exit\b|exitCode|on(ce)?\("SIG))/;

test("only the command prints, exits and handles signals", () => {
  const owners = sourceFiles().filter((source) => OWNS_THE_PROCESS.test(readFileSync(source.file, "utf8")));
  expect([...new Set(owners.map(({ name }) => name))]).toEqual(["cli"]);
});

test.each([
  ["formats", "@asmgrade/machines", "points the wrong way"],
  ["assembler", "@asmgrade/simulator", "points the wrong way"],
  ["machines", "node:fs", "uses a Node API"],
  ["reports", "@asmgrade/machines", "reads more than the result model"],
  ["cli", "../../formats/src/text.ts", "reaches into another package"],
])("%s may not import %s", (name, specifier, problem) => {
  const folder = join(ROOT, "packages", name);
  expect(violation({ name, folder, file: join(folder, "src", "index.ts") }, specifier)).toBe(problem);
});
