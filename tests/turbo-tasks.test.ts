import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "./support/cli.ts";
import { needTools } from "./support/tools.ts";

const TEST_FILE = /\.(test|spec)\.\w+$/;
const output = (command, ...args) => execFileSync(command, args, { cwd: ROOT, encoding: "utf8", maxBuffer: 1 << 28 });

/** The tasks of `pnpm test`, each with the quick test files that it runs and every file that its hash covers. */
function testTasks() {
  const plan = output(process.execPath, "node_modules/turbo/bin/turbo", "run", "test", "test:end-to-end", "--dry=json");
  const { tasks } = JSON.parse(plan);
  const inputsOf = ({ directory, inputs }) => Object.keys(inputs).map((path) => posix.join(directory, path));
  return tasks
    .filter(({ command }) => command.startsWith("vitest run --mode quick"))
    .map((task) => {
      const needed = new Set([task]);
      for (const { dependencies } of needed) {
        for (const other of tasks) if (dependencies.includes(other.taskId)) needed.add(other);
      }
      const folder = task.package === "//" ? "tests" : task.directory;
      const runs = inputsOf(task).filter(
        (path) => path.startsWith(`${folder}/`) && /(?<!\.slow)\.test\.ts$/.test(path),
      );
      return { name: task.taskId, command: task.command, runs, hashed: new Set([...needed].flatMap(inputsOf)) };
    });
}

/** The files, and all that they import by a relative path. */
function withImports(files) {
  const reached = new Set(files);
  for (const file of reached) {
    for (const [, path] of readFileSync(join(ROOT, file), "utf8").matchAll(
      /^(?:import|export|\}).* "(\.[^"?]+)";$/gm,
    )) {
      const target = posix.join(posix.dirname(file), path);
      if (existsSync(join(ROOT, target))) reached.add(target);
    }
  }
  return [...reached];
}

test("every test file is slow or belongs to a task, so its package has the `test` script", (context) => {
  needTools(context, "git");
  const files = output("git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0");
  const quick = files.filter((path) => TEST_FILE.test(path) && !path.endsWith(".slow.test.ts"));
  const run = testTasks().flatMap(({ runs }) => runs);
  expect(run.sort()).toEqual(quick.filter((path) => existsSync(join(ROOT, path))).sort());
});

test("a change to any file that a test imports runs its task again", () => {
  const unseen = testTasks().flatMap(({ name, runs, hashed }) =>
    withImports(runs).flatMap((path) => (hashed.has(path) ? [] : `${name} imports ${path}`)),
  );
  expect(unseen).toEqual([]);
});

test("test files that share a process mock nothing and open no browser", () => {
  const sharing = testTasks().flatMap(({ command, runs }) => (command.includes("--no-isolate") ? runs : []));
  const needsOwnProcess = (path) =>
    /vi\.(mock|doMock|stubGlobal)\(|chromium\.launch/.test(readFileSync(join(ROOT, path), "utf8"));
  expect(withImports(sharing).filter(needsOwnProcess)).toEqual([]);
});
