import { spawn } from "node:child_process";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { basename, extname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { decodeText, UsageError } from "@asmgrade/base";
import { type Assignment, readTextIn } from "@asmgrade/course/assignment";
import { openAssignment, seedOf } from "@asmgrade/grading/assignments";
import { PACKAGE_ROOT } from "@asmgrade/grading/installation";
import { machineOf } from "@asmgrade/harness";
import { isBuiltIn, type Machine } from "@asmgrade/machines";
import { type EmbeddedAssignment, isPlayground, publicSuite, withAssignment } from "@asmgrade/playground";
import { planSuite } from "@asmgrade/program-grader";
import type { Command } from "../arguments.ts";
import { tell } from "../console.ts";
import { readInput, writeOutput } from "../tools/files.ts";

const BUILT_PAGE = "packages/playground/dist/playground.html";
const IMPORTS_ANOTHER_FILE = /^\s*import\s*[\w{*"']|^\s*export\b.*\bfrom\s*["']|\b(require|import)\s*\(\s*["']/m;
const OPENERS: Partial<Record<NodeJS.Platform, string>> = { darwin: "open", win32: "explorer" };

/** The starter files that are sources for the machine, the one that is to be handed in first. */
function startersOf({ folder }: Assignment, machine: Machine, handedIn?: string): EmbeddedAssignment["starters"] {
  const starter = join(folder, "starter");
  if (!statSync(starter, { throwIfNoEntry: false })?.isDirectory()) return [];
  return readdirSync(starter)
    .filter((name) => name === handedIn || machine.sourceExtensions.includes(extname(name).toLowerCase()))
    .sort((a, b) => Number(b === handedIn) - Number(a === handedIn))
    .flatMap((name) => {
      const { text } = decodeText(readInput(join(starter, name)), machine.dialect);
      return text === undefined ? [] : [{ name, source: text }];
    });
}

function machineChoice(assignment: Assignment): Pick<EmbeddedAssignment, "machine" | "module"> {
  const { machine } = assignment.definition;
  if (isBuiltIn(machine)) return { machine: machine.toLowerCase() };
  const text = readTextIn(assignment, ["machine"], machine);
  if (IMPORTS_ANOTHER_FILE.test(text)) {
    const problem = `names \`${machine}\`, which imports another module; a playground needs it all in one file`;
    throw assignment.file.errorAt(["machine"], problem);
  }
  const isCommonJs = !/\bexport\s*(default\b|\{)/.test(text);
  const module = isCommonJs ? `const module = {};\n${text}\nexport default module.exports;` : text;
  return { machine: basename(machine), module };
}

async function embedded(assignment: Assignment): Promise<EmbeddedAssignment> {
  const { name, definition } = assignment;
  const machine = await machineOf(assignment);
  const common = { name, title: definition.title, options: machine.options, ...machineChoice(assignment) };
  if (definition.grader !== "program") {
    tell(`${name} is not a program assignment, so the page has its machine but no tests.`);
    return { ...common, starters: [] };
  }
  const scope = { seed: seedOf(assignment), publicOnly: true };
  const { hints } = definition;
  const suite = publicSuite(await planSuite({ ...assignment, definition }, machine, scope), hints);
  return { ...common, starters: startersOf(assignment, machine, definition.source), suite, hints };
}

function refuseOtherFile(path: string): void {
  let stats: ReturnType<typeof statSync>;
  try {
    stats = statSync(path);
  } catch {
    // There is nothing to lose, and writing will name what is wrong with the path.
    return;
  }
  if (!stats.isFile() || stats.size === 0 || isPlayground(readFileSync(path, "utf8"))) return;
  throw new UsageError(`${path} exists and is not a playground, so it was left alone; name another file with -o`);
}

function openInBrowser(path: string): void {
  const opener = process.env.BROWSER || OPENERS[process.platform] || "xdg-open";
  spawn(opener, [pathToFileURL(path).href], { detached: true, stdio: "ignore" })
    .on("error", () => tell(`Could not start \`${opener}\`; open the file in a browser yourself.`))
    .unref();
}

async function playground(name: string | undefined, { output, open }: { output: string; open?: boolean }) {
  const page = readFileSync(join(PACKAGE_ROOT, BUILT_PAGE), "utf8");
  if (output !== "-") refuseOtherFile(output);
  writeOutput(output, name === undefined ? page : withAssignment(page, await embedded(openAssignment(name))));
  if (output === "-") return;
  tell(`Wrote ${resolve(output)}\nOpen it in a browser, or put it on any web site: it needs no other file.`);
  if (open) openInBrowser(output);
}

export function register(program: Command): void {
  program
    .command("playground")
    .description("write the in-browser editor and debugger as one HTML file")
    .argument("[assignment]", "its name or folder, to add its starter and public tests")
    .option("-o, --output <file>", "where to write it; - for stdout", "playground.html")
    .option("--open", "open it in a browser")
    .examples("asmgrade playground --open", "asmgrade playground assignment3 -o largest.html")
    .action(playground);
}
