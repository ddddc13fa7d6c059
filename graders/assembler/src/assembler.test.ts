import { spawnSync } from "node:child_process";
import { contentsOf } from "@asmgrade/harness";
import { describe, expect, test } from "vitest";
import { scratch } from "../../../tests/support/scratch.ts";
import { needTools } from "../../../tests/support/tools.ts";
import { graderFor, notPassed, SOURCES } from "./testing/one-word.ts";

const script = ({ refuse = "exit 1", digits = "%04X", after = "" } = {}) =>
  `read -r word value rest\nif [ $((value)) -gt 65535 ]; then ${refuse}; fi\nprintf '${digits}\\n' $((value))\n${after}\n`;

const grade = async (text, changes) => (await graderFor(changes)).grade(contentsOf({ "main.sh": text }));
const detailOf = ({ tests }, wanted) => tests.find(({ name }) => name === wanted).detail;

describe("what a program earns", () => {
  test("a right one gets full marks, whatever else it prints", async () => {
    expect((await grade(script({ after: "echo ERROR >&2" }))).score).toBe(100);
  });

  test("refusing everything earns nothing", async () => {
    expect((await grade("exit 1\n")).score).toBe(0);
  });

  test("canned output earns only the test that it fits", async () => {
    expect((await grade("echo 0001\n")).score).toBe(10);
  });

  test("a crash is not a refusal", async () => {
    const result = await grade(script({ refuse: "kill -SEGV $$" }));
    expect(notPassed(result)).toEqual(["twin", "lone"]);
    expect(detailOf(result, "twin").reason).toContain("segmentation fault");
  });

  test("a refusal needs every sign that the assignment states, and no other", async () => {
    const onStderr = { refusal: { stderr: "ERROR" } };
    expect((await grade(script({ refuse: "echo ERROR >&2", after: "exit 1" }), onStderr)).score).toBe(100);
    const result = await grade(script(), { refusal: { status: "nonzero", stderr: "ERROR" } });
    expect(detailOf(result, "twin").reason).toMatch(/invalid on line 1 .* did not print `ERROR` on stderr\.$/);
  });

  test("silence is no refusal of a twin whose right output is empty", async () => {
    const tests = [{ name: "twin", source: "bad.asm", refuse: true, mended: "empty.asm" }];
    const changes = { refusal: { status: "nonzero", noOutput: true }, groups: [{ name: "All", points: 1, tests }] };
    const grader = await graderFor(changes, { ...SOURCES, "empty.asm": ".end\n" });
    const scoreOf = async (text) => (await grader.grade(contentsOf({ "main.sh": text }))).score;
    expect([await scoreOf("! grep -q 65536\n"), await scoreOf("exit 1\n")]).toEqual([1, 0]);
  });

  test("layout alone costs only the layout group", async () => {
    const result = await grade(script({ digits: "%04x" }));
    expect(notPassed(result)).toEqual(["Layout: outputs", "Layout: outputs (hidden)"]);
    expect(detailOf(result, "Layout: outputs").diff).toEqual([
      { kind: "expected", text: "00AB" },
      { kind: "actual", text: "00ab" },
    ]);
  });

  test("a hidden source that the program echoes or keeps reaches nothing public", async () => {
    const result = await grade("cat >> kept; cat kept; cat kept >&2\n");
    expect(JSON.stringify(detailOf(result, "secret"))).toContain("SECRET");
    expect(JSON.stringify({ ...result, tests: result.tests.filter(({ hidden }) => !hidden) })).not.toContain("SECRET");
  });

  test("a replay hands the program exactly the test's source", async () => {
    const { replay } = detailOf(await grade("cat\n"), "one");
    const { stdout } = spawnSync("sh", ["-c", replay], { cwd: scratch({ "main.sh": "cat\n" }), encoding: "utf8" });
    expect(stdout).toBe(`${SOURCES["one.asm"]}exit status 0\n`);
  });

  test("a compile error is graded at 0, and no program is missing", async (context) => {
    needTools(context, "gcc");
    const grader = await graderFor({ commands: undefined });
    const broken = await grader.grade(contentsOf({ "main.c": "int main(void) { return nowhere; }\n" }));
    expect(broken).toMatchObject({ status: "graded", score: 0 });
    expect(detailOf(broken, "one").texts[0].text).toContain("nowhere");
    expect((await grader.grade(contentsOf({ "notes.txt": "soon" }))).status).toBe("missing");
  });
});

describe("the assignment", () => {
  const only = (test) => ({ groups: [{ name: "All", points: 1, tests: [{ name: "it", ...test }] }] });

  test.each([
    [only({ source: "bad.asm" }), /source` names `bad.asm`, which is not valid: on line 1/],
    [only({ source: "one.asm", refuse: true }), /`one.asm`, which is valid/],
    [only({ source: "bad.asm", refuse: true }), /has no valid public source/],
    [{ refusal: undefined }, /`refusal` must say how a refusal shows/],
    [{ outputs: [{ format: "ihx", to: "stdout" }] }, /did you mean `ihex`/],
    [{ outputs: [{ format: "symbols", to: "stdout" }] }, /radix` is missing/],
    [{ groups: [{ name: "All", points: 1, generate: ["nothing"] }] }, /no feature of the machine/],
    [{ groups: [{ name: "All", points: 1, layout: true }] }, /has no outputs to judge/],
  ])("is refused when it is unsound: %#", async (changes, message) => {
    await expect(graderFor(changes)).rejects.toMatchObject({
      name: "UsageError",
      message: expect.stringMatching(message),
    });
  });

  test("can be checked without its hidden sources", async () => {
    const { "secret.asm": _, ...published } = SOURCES;
    expect((await graderFor({}, published, { publicOnly: true })).maxScore).toBe(85);
  });
});
