import { spawnSync } from "node:child_process";
import { chmodSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { asmgrade, BIN } from "./support/cli.ts";
import { scratch } from "./support/scratch.ts";
import { findTool, needTools } from "./support/tools.ts";
import { marksIn, published } from "./support/troubled-class.ts";

const SECRET = "918273645";
const GRADE = ["grade", "./lab", "class", "--out", "out"];

const LAB = {
  "lab/assignment.yaml": `version: 1
title: Data words
grader: assembler
machine: s2
input: stdin
outputs: [{ format: s2-object, to: stdout }]
refusal: { status: nonzero }
groups:
  - name: Data
    points: 10
    tests:
      - { name: Three words, source: three.asm }
      - { name: Unseen, source: unseen.asm, hidden: true }
`,
  "lab/three.asm": ".w\n1 2 3\n.e\n",
  "lab/unseen.asm": `.w\n7 ${SECRET}\n.e\n`,
};

const assembler = (before, words = "words") => `import os, sys, time
source = sys.stdin.read()
words = source.split()[1:-1]
${before}
for word in ${words}: print("w", word)
print("e")
`;

test("no diagnosis, shortened source or replay shows a hidden input", (context) => {
  needTools(context, "bwrap", "python3");
  const keeping = (place) => `try: earlier = os.getxattr(${place}, "user.note")
except OSError: earlier = b""
os.setxattr(${place}, "user.note", earlier + source.encode())
print(earlier + source.encode(), file=sys.stderr)`;
  const cwd = scratch({
    ...LAB,
    "class/folder/main.py": assembler(keeping('"."'), "words[:1]"),
    "class/stream/main.py": assembler(keeping("2"), "words[:1]"),
    "class/echo/main.py": assembler("print(source)"),
    "class/refuses-large/main.py": assembler("if max(map(len, words)) > 5: sys.exit(source)"),
    "class/crashes/main.py": assembler("if len(words) > 1: raise ValueError(source)"),
  });
  expect(asmgrade([...GRADE, "--format", "gradescope"], { cwd }).status).toBe(0);
  const files = Object.entries(published(join(cwd, "out")));
  const forStudents = files.filter(([path]) => path.startsWith("students/"));
  const visible = files
    .filter(([path]) => path.startsWith("gradescope/"))
    .map(([path, json]) => {
      const { tests, output } = JSON.parse(json);
      return [path, JSON.stringify([output, tests.filter(({ visibility }) => visibility !== "hidden")])];
    });
  expect([forStudents.length, visible.length]).toEqual([5, 5]);
  expect([...forStudents, ...visible].filter(([, text]) => text.includes(SECRET)).map(([path]) => path)).toEqual([]);
  expect(readFileSync(join(cwd, "out/results.json"), "utf8")).toContain(SECRET);
});

test("a process that cannot have the run's isolation level grades nothing under another", (context) => {
  needTools(context, "bwrap", "python3");
  const outside = scratch({ file: "" });
  chmodSync(outside, 0o755);
  const source = (id) => assembler(`time.sleep(0.3) # ${id}\nif os.path.exists("${outside}/file"): sys.exit(1)`);
  const cwd = scratch({
    ...LAB,
    ...Object.fromEntries(["a", "b", "c"].map((id) => [`class/${id}/main.py`, source(id)])),
    // It works for the first process that calls it, and for no other.
    "flaky/bwrap": `#!/bin/sh
      [ -e "$0.pid" ] || echo $PPID >"$0.pid"
      [ "$(cat "$0.pid")" = $PPID ] || { echo "bwrap: Creating new namespace failed" >&2; exit 1; }
      exec ${findTool("bwrap")} "$@"`,
  });
  chmodSync(join(cwd, "flaky/bwrap"), 0o755);
  const env = { PATH: `${cwd}/flaky:${process.env.PATH}`, ASMGRADE_ISOLATION: "" };
  const { status, stdout } = asmgrade([...GRADE, "--jobs", "2", "--no-sandbox"], { cwd, env });
  expect([status, stdout]).toEqual([3, expect.stringContaining("uses the isolation level bubblewrap, which failed")]);
  expect(new Set(Object.values(marksIn(join(cwd, "out"))))).toEqual(new Set([10, "error"]));
  expect(asmgrade(GRADE, { cwd, env: { ASMGRADE_ISOLATION: "" } }).status).toBe(0);
  expect(marksIn(join(cwd, "out"))).toEqual({ a: 10, b: 10, c: 10 });
});

test("a limit that the grader inherits is not charged to a student, nor cached", (context) => {
  needTools(context, "python3");
  const cwd = scratch({ ...LAB, "class/a/main.py": assembler('open("table", "wb").write(bytes(9 << 20))') });
  const limited = ["-c", 'ulimit -f 8000; exec "$@"', "sh", process.execPath, BIN, ...GRADE];
  const { status, stdout } = spawnSync("sh", limited, { cwd, encoding: "utf8" });
  expect([status, stdout]).toEqual([3, expect.stringContaining("ulimit -H -f")]);
  expect(asmgrade(GRADE, { cwd }).status).toBe(0);
  expect(marksIn(join(cwd, "out"))).toEqual({ a: 10 });
});

test.for([[GRADE], [["check", "./lab", "class/a"]], [["doctor"]]])(
  "%j names an absent TMPDIR, and does not blame the sandbox",
  ([args]) => {
    const cwd = scratch({ ...LAB, "class/a/main.py": assembler("") });
    const { stdout, stderr } = asmgrade(args, { cwd, env: { TMPDIR: join(cwd, "absent") } });
    expect(stdout + stderr).toMatch(/absent does not exist.*TMPDIR/);
    expect(stdout + stderr).not.toMatch(/AppArmor|--no-sandbox/);
  },
);
