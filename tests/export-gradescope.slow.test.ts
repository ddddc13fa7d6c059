import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { deployed, resultsAt, SOLUTION, shipped } from "./support/gradescope.ts";
import { scratch } from "./support/scratch.ts";
import { linkedCourse } from "./support/storing-course.ts";
import { findTool, needTools } from "./support/tools.ts";

function copyOf(name, edit) {
  const folder = join(scratch(), "my lab");
  fs.cpSync(shipped(name), folder, { recursive: true });
  fs.writeFileSync(join(folder, "assignment.yaml"), edit(fs.readFileSync(join(folder, "assignment.yaml"), "utf8")));
  return folder;
}

test.for([
  ["2030-01-01T15:59:00.000001-08:00", "student@example.edu", 100],
  ["2030-01-01T16:30:00.000001-08:00", "student@example.edu", 90],
  ["2030-01-01T16:30:00.000001-08:00", "granted@example.edu", 100],
])("work created at %s by %s", ([created_at, email, score], context) => {
  const deadline = `deadline:
  { due: 2030-01-01, zone: UTC, latePenalty: { percent: 10 }, extensions: { granted@example.edu: { days: 1 } } }\n`;
  const folder = copyOf("assignment3", (text) => text + deadline);
  expect(resultsAt(deployed(context, folder, SOLUTION, { created_at, users: [{ email }] })).score).toBe(score);
});

test("files that the assignment names outside its folder travel", (context) => {
  const folder = copyOf("assignment3", (text) => text.replace("private/tests.mjs", "../shared.mjs"));
  fs.renameSync(join(folder, "private/tests.mjs"), join(folder, "../shared.mjs"));
  expect(resultsAt(deployed(context, folder, SOLUTION)).score).toBe(100);
});

test("a linked module still finds what it imports", (context) => {
  const course = linkedCourse();
  const work = { "two.asm": fs.readFileSync(join(course, "class/two.asm")) };
  expect(resultsAt(deployed(context, join(course, "lab"), work)).score).toBe(10);
});

test.for([
  ["a damaged bundle", "source/asmgrade/packages/cli/dist/asmgrade.cjs", () => "(", "no fault of yours"],
  ["damaged metadata", "submission_metadata.json", () => "{", "no fault of yours"],
  ["a failing module", "source/course/assignment3/private/tests.mjs", () => "throw 1", "no fault of yours"],
  ["a hang", "source/course/assignment3/private/tests.mjs", () => "for (;;);", "stopped after 1 seconds"],
])("%s gives a valid result with no score", ([trouble, path, content, output], context) => {
  const root = deployed(context, "assignment3", SOLUTION);
  const settings = JSON.parse(fs.readFileSync(join(root, "source/settings.json"), "utf8"));
  expect(settings.deadlineSeconds).toBe(540);
  if (trouble === "a hang") settings.deadlineSeconds = 1;
  fs.writeFileSync(join(root, "source/settings.json"), JSON.stringify(settings));
  fs.writeFileSync(join(root, path), content());
  const results = resultsAt(root);
  expect([results.score, results.tests, results.output]).toEqual([
    undefined,
    undefined,
    expect.stringContaining(output),
  ]);
});

test("with no bubblewrap, a program can neither read the source nor write the results", (context) => {
  needTools(context, "gcc");
  if (process.getuid() !== 0) context.skip("needs root, as on Gradescope");
  const root = deployed(context, "assignment12", {});
  const tries = [
    ["run_autograder", "r"],
    ["source/settings.json", "r"],
    ["results/results.json", "a"],
    ["submission_metadata.json", "r"],
  ].map(([path, mode]) => `fputs(fopen("${root}/${path}", "${mode}") ? "open " : "closed ", stderr);`);
  fs.writeFileSync(join(root, "submission/main.c"), `#include <stdio.h>\nint main(void) { ${tries.join(" ")} }\n`);
  const { score, tests } = resultsAt(root, { ASMGRADE_ISOLATION: "user" });
  expect([score, tests[0].output]).toEqual([0, expect.stringContaining("open closed closed closed")]);
});

/** A PATH with the basic tools, an old Node, an old JDK, and stand-ins for the network and the package manager. */
function bareImage({ isSumRight }) {
  const script = (body) => `#!/bin/sh\n${body}\n`;
  const folder = scratch({
    "bin/node": script("exit 1"),
    "bin/javac": script("echo javac 11.0.28"),
    "bin/apt-get": script('echo "$@" >>"$IMAGE/apt.log"'),
    "bin/curl": script(
      'for url; do :; done; case $url in *.txt) cat "$IMAGE/sums";; *) cp "$IMAGE/$(basename "$url")" .;; esac',
    ),
    "node-v22/bin/node": script(`exec "${process.execPath}" "$@"`),
  });
  for (const tool of "bash dirname basename uname sed grep awk mktemp mkdir rm cp cat tar gzip sha256sum".split(" ")) {
    fs.symlinkSync(findTool(tool), join(folder, "bin", tool));
  }
  const tarball = `node-v22.0.0-linux-${process.arch}.tar.gz`;
  const damage = isSumRight ? "" : `; echo >>${tarball}`;
  const pack = `chmod +x bin/node bin/javac bin/apt-get bin/curl node-v22/bin/node; tar -czf ${tarball} node-v22`;
  spawnSync("bash", ["-c", `${pack}; sha256sum ${tarball} >sums${damage}`], { cwd: folder });
  return { PATH: join(folder, "bin"), IMAGE: folder };
}

test("setup.sh supplies a checked Node, and compilers only where they are needed", (context) => {
  needTools(context, "sha256sum", "awk");
  const setUp = (name, env) => {
    const root = deployed(context, name, {});
    const { status } = spawnSync(join(root, "source/setup.sh"), { env });
    const log = join(env.IMAGE, "apt.log");
    const installed = fs.existsSync(log) ? fs.readFileSync(log, "utf8") : "";
    return [status === 0, fs.existsSync(join(root, "node/bin/node")), installed.includes("openjdk-21-jdk-headless")];
  };
  expect(setUp("assignment3", bareImage({ isSumRight: true }))).toEqual([true, true, false]);
  expect(setUp("assignment12", bareImage({ isSumRight: true }))).toEqual([true, true, true]);
  expect(setUp("assignment3", bareImage({ isSumRight: false }))).toEqual([false, false, false]);
});
