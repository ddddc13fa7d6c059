import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { field, openSource, press, sees, write } from "../packages/playground/src/testing/page.ts";
import { asmgrade, ROOT } from "./support/cli.ts";
import { openPlayground } from "./support/playground.ts";
import { scratch } from "./support/scratch.ts";

async function runTests(page, path) {
  await openSource(page, "mine.asm", readFileSync(path));
  await press(page, "Run the tests");
  await page.getByRole("button", { name: "Run the tests" }).waitFor();
}

function assignmentWith({ settings = "machine: cr16", tests, ...files }) {
  const yaml = `version: 1\ngrader: program\n${settings}\ngroups: [{ name: All, points: 1, tests: ${JSON.stringify(tests)} }]\n`;
  return scratch({ "assignment.yaml": settings.includes("title:") ? yaml : `${yaml}title: Test\n`, ...files });
}

test.for([2, 3, 9, 10, 11])("assignment%i gets the marks and diagnoses that check gives", async (number, context) => {
  const folder = join(ROOT, "assignments", `assignment${number}`);
  const page = await openPlayground(context, { assignment: folder });
  const [mistake] = readdirSync(join(folder, "private/mistakes")).sort();
  for (const path of [join(folder, "private/solution.asm"), join(folder, "private/mistakes", mistake)]) {
    const { tests, score, maxScore, diagnoses } = asmgrade(["check", folder, path, "--json"]).json();
    const passed = tests.filter(({ status }) => status === "passed").length;
    await runTests(page, path);
    await sees(page, "#tally", `${passed} of ${tests.length} public tests passed ${score} of ${maxScore} points`);
    const messages = diagnoses.map(({ message }) => message.replaceAll("`", ""));
    expect(await page.locator(".advice h2").allInnerTexts()).toEqual(messages);
  }
});

test("the debugger gets the case that failed, and pauses at the test's budget", async (context) => {
  const cases = [0, 1].map((r1) => ({ set: { registers: { r1 } } }));
  const tests = [{ name: "It stops", cases, expect: { stop: "halt" } }];
  const page = await openPlayground(context, {
    assignment: assignmentWith({ settings: "machine: cr16\nmaxSteps: 5000", tests }),
  });
  await write(page, "A: cmpi 0, r1\nbne A\nB: buc B");
  await press(page, "Run the tests");
  await sees(page, "#tally", "0 of 1");
  await press(page, "Debug this test");
  expect(await field(page, "r1").inputValue()).toBe("0x0001");
  await press(page, "Run");
  await sees(page, ".status", "Still running after 5,000 steps, going round lines 1 and 2.");
});

test("a run that is long enough to be compiled still ends, under a policy that forbids compiling", async (context) => {
  const tests = [{ name: "It stops", expect: { stop: "halt", registers: { r1: 0 } } }];
  const page = await openPlayground(context, {
    assignment: assignmentWith({ settings: "machine: s2\nmaxSteps: 10000000", tests }),
  });
  await write(page, ".c\nld r1 #2000000\n:a sub r1 r1 #1\nadd r2 r1 #0\njmp neq a\ntrap stop r0\n.e");
  await press(page, "Run the tests");
  await sees(page, "#tally", "1 of 1");
});

test("slow tests can be stopped", async (context) => {
  const tests = [{ name: "It stops", expect: { stop: "halt" } }];
  const page = await openPlayground(context, {
    assignment: assignmentWith({ settings: "machine: s2\nmaxSteps: 1000000000", tests }),
  });
  await write(page, ".c\n:a add r1 r1 #1\njmp always a\n.e");
  await press(page, "Run the tests");
  await press(page, "Stop the tests");
  await write(page, ".c\ntrap stop r0\n.e");
  await press(page, "Run the tests");
  await sees(page, "#tally", "1 of 1");
  await write(page, "");
  await page.keyboard.type(";;");
  await sees(page, "#tally", "before your last edit");
});

test("an assignment's own text stays text", async (context) => {
  const markup = "</script><script>alert(1)</script><!-- $& $'";
  const folder = assignmentWith({
    settings: `machine: cr16\ntitle: "${markup}"`,
    tests: [{ name: markup, expect: { registers: { r1: 1 } } }],
    "starter/<script>.asm": `A: buc A ; ${markup}`,
  });
  const page = await openPlayground(context, { assignment: folder });
  await press(page, "Run the tests");
  await sees(page, "#tally", "0 of 1");
  for (const selector of ["h1", ".cm-content", ".test"]) await sees(page, selector, markup);
  await sees(page, ".file-bar select", "<script>.asm");
});

test("a failure in the assignment's machine is never shown as the student's", async (context) => {
  const folder = assignmentWith({
    settings: "machine: ./machine.cjs",
    tests: [{ name: "It stops", expect: { stop: "halt" } }],
    "machine.cjs": `module.exports = ({ extendS2 }) =>
      extendS2({ instructions: [{ name: "odd", format: "X", xop: 13, run() { throw new Error("broken"); } }] });`,
    "starter/odd.asm": ".c\nodd r1 r2 r3\ntrap stop r0\n.e",
  });
  const page = await openPlayground(context, { assignment: folder });
  await press(page, "Run the tests");
  await sees(page, "#tally", "The tests could not run. That says nothing about your program.");
  await press(page, "Step");
  await sees(page, ".status", "through no fault of your program");
});
