import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { scratch } from "../../../tests/support/scratch.ts";
import { LEVELS, markedSleep, PATIENTLY, shell, sleepers, text } from "./testing/programs.ts";

describe.each(LEVELS)("isolation %s", (isolation) => {
  test("passes input, arguments and files in, and any bytes out", async (context) => {
    const run = await shell(context, { isolation });
    const bytes = Uint8Array.of(0, 255, 0xc3, 10, 0);
    const awkward = [" $(echo x) ", "", "it's \\ *", "é"];
    const result = await run("", {
      args: ['cat; printf "[%s]" "$@" >&2; cp in/a.s out', "sh", ...awkward],
      stdin: bytes,
      files: { "in/a.s": "source" },
      collect: ["out", "absent"],
    });
    expect(result).toEqual({
      ending: { kind: "exit", code: 0 },
      stdout: bytes,
      stderr: new TextEncoder().encode(awkward.map((word) => `[${word}]`).join("")),
      files: { out: new TextEncoder().encode("source") },
    });
  });

  test("no exit status or output passes for a signal or for our own failure", async (context) => {
    const run = await shell(context, { isolation });
    for (const code of [1, 126, 127, 137, 139, 255]) {
      const { ending } = await run(`echo =0; echo "bwrap: No space left on device" >&2; exit ${code}`);
      expect(ending).toEqual({ kind: "exit", code });
    }
    for (const crash of ["kill -SEGV $$", "sh -c 'kill -SEGV $$'; exit $?"]) {
      expect((await run(crash)).ending).toEqual({ kind: "signal", signal: "SIGSEGV" });
    }
  });

  test("a program that kills its own process group spoils only that run", async (context) => {
    const run = await shell(context, { isolation });
    expect((await run("kill -KILL 0")).ending).toEqual({ kind: "signal", signal: "SIGKILL" });
    expect(text((await run("echo fine")).stdout)).toBe("fine\n");
  });

  test.for([
    'echo x >new; echo x >"$TMPDIR/new"',
    "printf 'AS HANDED IN' >notes.txt",
    "rm notes.txt; mkdir notes.txt",
    "mkdir -p a/b; touch a/b/c \"$(printf '\\377')\"; chmod 0 a/b a notes.txt .",
    "mkdir -p $(printf 'deep-folder/%.0s' $(seq 400))",
  ])("nothing carries over from `%s`", async (script, context) => {
    const run = await shell(context, { isolation });
    await run(script);
    expect(text((await run('ls -A; ls -A "$TMPDIR"; cat notes.txt')).stdout)).toBe("notes.txt\nas handed in");
  });

  test("an output file counts only if this run made it as a plain file", async (context) => {
    const run = await shell(context, { isolation }, { stale: "canned", "notes.txt": "" });
    const outside = scratch({ secret: "planted" });
    const script = `ln -s ${outside}/secret link; ln -s ${outside} linked; mkfifo pipe; mkdir folder`;
    const { ending, files } = await run(script, { collect: ["stale", "link", "linked/secret", "pipe", "folder"] });
    expect([ending.code, files]).toEqual([0, {}]);
  });

  test("an input is never written through a link that the build left", async (context) => {
    const outside = scratch({ secret: "planted" });
    const commands = { build: `ln -s ${outside} in; ln -s ${outside}/secret direct` };
    const run = await shell(context, { isolation, commands });
    const { stdout } = await run("cat in/secret direct", { files: { "in/secret": "a", direct: "b" } });
    expect([text(stdout), readFileSync(join(outside, "secret"), "utf8")]).toEqual(["ab", "planted"]);
  });

  test("a child left behind ends with its run", async (context) => {
    const run = await shell(context, { isolation });
    const mark = markedSleep();
    const detach = isolation === "none" ? "" : "setsid";
    const { ending } = await run(`${detach} sleep ${mark} & until grep -q ^sleep /proc/$!/cmdline; do :; done`);
    expect(ending).toEqual({ kind: "exit", code: 0 });
    await expect.poll(() => sleepers(mark), PATIENTLY).toEqual([]);
  });
});

test("runs asked for together each get their own answer", async (context) => {
  const run = await shell(context);
  const results = await Promise.all(["a", "b", "c"].map((stdin) => run("cat", { stdin })));
  expect(results.map(({ stdout }) => text(stdout))).toEqual(["a", "b", "c"]);
});

test("a public run does not share a sandbox with a hidden one before it", async (context) => {
  const run = await shell(context, { isolation: "none" });
  const parent = async (hidden) => text((await run("echo $PPID", { hidden })).stdout);
  const [first, hidden, after] = [await parent(false), await parent(true), await parent(false)];
  expect(hidden).toBe(first);
  expect(after).not.toBe(hidden);
});
