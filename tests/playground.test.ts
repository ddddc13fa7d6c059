import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { MACHINES } from "../packages/machines/src/index.ts";
import {
  choose,
  enter,
  field,
  openSource,
  press,
  sees,
  showTab,
  write,
} from "../packages/playground/src/testing/page.ts";
import { accessibilityFindings, PHONE, scrollsSideways } from "./support/browser.ts";
import { asmgrade } from "./support/cli.ts";
import { openPlayground, valueIn } from "./support/playground.ts";
import { sampleOf } from "./support/samples.ts";

test("every machine runs its first example", async (context) => {
  const page = await openPlayground(context);
  const machines = await page.locator(".top > select option").evaluateAll((all) => all.map((option) => option.value));
  expect(machines).toEqual(MACHINES.map(({ name }) => name));
  for (const machine of machines) {
    await choose(page, "Machine", machine);
    await sees(page, ".status", "Ready to start");
    await press(page, "Run");
    await sees(page, ".status", "The program halted");
  }
});

test("a run stops at a breakpoint, steps both ways, and takes edits", async (context) => {
  const page = await openPlayground(context);
  await enter(page, "Memory at TABLE", "1000");
  await page.locator(".cm-lineNumbers").getByText("11", { exact: true }).click();
  await press(page, "Run");
  await sees(page, ".status", "Paused at the breakpoint on line 11");
  await press(page, "Step");
  expect(await valueIn(page, "r3")).toBe("0x03E8");
  expect(await page.locator(".registers .written").allInnerTexts()).toEqual([expect.stringContaining("r3")]);
  await press(page, "Back");
  expect(await valueIn(page, "r3")).toBe("0x0000");
  await sees(page, ".cm-line.at", "add r4, r3");

  await enter(page, "r3", "70000");
  await sees(page, ".notices", "does not fit in the 16 bits");
  await enter(page, "r3", "-2000");
  await page.locator(".cm-lineNumbers").getByText("11", { exact: true }).click();
  await press(page, "Continue");
  await choose(page, "Show numbers as", "signed");
  expect(await valueIn(page, "Memory at TOTAL")).toBe("-912");
});

test("the two passes show addresses, symbols, fields and the command's own object file", async (context) => {
  const source = "ENTER: beq DONE\nadd r2, r1\nDONE: buc DONE\n";
  const page = await openPlayground(context);
  await write(page, source);
  await showTab(page, "Pass 1");
  await sees(page, "[aria-labelledby=counter]", "1 0000 +1 ENTER: beq DONE needs DONE 2 0001 +1");
  await sees(page, "[aria-labelledby=symbols]", "ENTER 0000 1 DONE 0002 3");
  await page.getByRole("slider").press("ArrowLeft");
  expect(await page.locator(".symbols tbody th").allInnerTexts()).toEqual(["ENTER"]);

  await showTab(page, "Pass 2");
  expect(await page.locator(".words li:nth-child(2) .field b").allInnerTexts()).toEqual([
    "0000",
    "0001",
    "0101",
    "0010",
  ]);
  const [download] = await Promise.all([page.waitForEvent("download"), page.getByText("Download").click()]);
  const expected = asmgrade(["asm", "-m", "cr16", "-", "--format", "ihex"], { input: source }).stdout;
  expect(readFileSync(await download.path(), "utf8")).toBe(expected);
});

test("a failing test leads to the step that wrote the wrong value", async (context) => {
  const page = await openPlayground(context, { assignment: "assignment3", viewport: PHONE });
  await sees(page, ".cm-content", "your code goes here");
  await openSource(page, "mine.asm", await sampleOf("assignment3", "ignores-third"));
  await press(page, "Run the tests");
  await sees(page, ".test[open]", "The largest is third");
  expect([await accessibilityFindings(page), await scrollsSideways(page)]).toEqual([[], false]);
  await sees(page, ".test[open]", "The value came through line");

  await press(page, "Go to the step that wrote it");
  await sees(page, ".status", "set memory at L4");
  const [, line] = /Line (\d+) set/.exec(await page.locator(".status").innerText());
  await sees(page, ".starting", "The largest is third");
  expect(await field(page, "Memory at L3").inputValue()).toBe("0x012C");
  await press(page, "Back");
  await sees(page, ".status", `Paused before line ${line}`);
});
