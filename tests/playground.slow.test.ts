import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import {
  choose,
  enter,
  field,
  openSource,
  paste,
  press,
  sees,
  showTab,
  write,
} from "../packages/playground/src/testing/page.ts";
import { accessibilityFindings, PHONE, scrollsSideways } from "./support/browser.ts";
import { openPlayground, valueIn } from "./support/playground.ts";
import { scratch } from "./support/scratch.ts";

test("typing gives colours and diagnostics, which follow the options", async (context) => {
  const page = await openPlayground(context);
  await write(page, "A: movi 1, r9\nbuc NOWHERE");
  await sees(page, ".problems", "Line 2");
  expect(await page.locator(".cm-lintRange-error").innerText()).toBe("NOWHERE");
  expect(await page.locator(".cm-content .t-mnemonic").allInnerTexts()).toEqual(["movi", "buc"]);
  await press(page, "Options");
  await choose(page, "registers", "8");
  await sees(page, ".problems", "Line 1");
  expect(await accessibilityFindings(page)).toEqual([]);
});

test("an endless loop can be stopped and stepped back", async (context) => {
  const page = await openPlayground(context);
  // This breakpoint must go with the text that it was on.
  await page.locator(".cm-lineNumbers").getByText("11", { exact: true }).click();
  await write(page, "A: addi 1, r1\nbuc A");
  // Both presses fall in one turn of the page's, so the run cannot have ended in between.
  const status = await page.evaluate(() => {
    const button = document.querySelector(".run-bar .main");
    button.click();
    const whileRunning = [button.textContent.trim(), document.querySelector(".status").textContent.trim()];
    button.click();
    return whileRunning;
  });
  expect(status).toEqual(["Stop", "Running…"]);
  const steps = async () => Number((await page.locator(".step-count").innerText()).replace(/\D/g, ""));
  const stoppedAt = await steps();
  await press(page, "Back");
  expect(await steps()).toBe(stoppedAt - 1);
});

test("work is kept across reloads, and a second tab does not undo it", async (context) => {
  const page = await openPlayground(context);
  await choose(page, "Machine", "mips");
  const other = await page.context().newPage();
  await other.goto(page.url());
  await write(page, "add $3, $1, $1\njr $31");
  await page.keyboard.press("F9");
  await sees(other, ".cm-content", "add $3, $1, $1");
  await enter(other, "$1", "21");
  await other.close();
  await sees(page, ".starting", "$1 = 0x00000015");
  await choose(page, "Program", "Reverse the input");
  await choose(page, "Program", "Greatest common divisor");
  await page.reload();
  await press(page, "Run");
  await sees(page, ".status", "Paused at the breakpoint on line 2");
  expect(await valueIn(page, "$3")).toBe("0x0000002A");

  await press(page, "Restore");
  await sees(page, ".cm-content", "Euclid");
  await field(page, "Source").press("Control+z");
  await sees(page, ".cm-content", "add $3, $1, $1");
});

test("files open however they were saved, and save as plain text", async (context) => {
  const page = await openPlayground(context);
  await openSource(page, "notepad.asm", Buffer.from("\uFEFFmovi\u00A05, r1 ; café\r\nB: buc B\r\n", "utf16le"));
  await press(page, "Run");
  expect(await valueIn(page, "r1")).toBe("0x0005");
  await openSource(page, "report.pdf", "%PDF-1.7");
  await sees(page, ".notices", "is a PDF document");
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Save")]);
  const saved = join(scratch(), download.suggestedFilename());
  await download.saveAs(saved);
  expect(readFileSync(saved, "utf8")).toBe("movi\u00A05, r1 ; café\nB: buc B\n");
});

test("a stray carriage return in a MIPS file is a space, as it is to the command", async (context) => {
  const page = await openPlayground(context);
  await choose(page, "Machine", "mips");
  await openSource(page, "stray.asm", "lis\r$3\n.word 5\njr $31\n");
  await sees(page, ".status", "Ready to start");
  await press(page, "Run");
  expect(await valueIn(page, "$3")).toBe("0x00000005");
});

test("a long source runs, and a paste past the limit is refused", async (context) => {
  const page = await openPlayground(context);
  await paste(page, "addi 1, r1\n".repeat(20_000));
  await paste(page, "addi 2, r1\n".repeat(200_000));
  await sees(page, ".notices", "over the limit of 2 MB");
  await press(page, "Run");
  await sees(page, ".status", "The program halted");
  expect(await valueIn(page, "r1")).toBe("0x4E20");
});

test("markup in input, output and a file's name stays text", async (context) => {
  const markup = "</script><script>alert(1)</script><img src=x>";
  const page = await openPlayground(context);
  await choose(page, "Machine", "mips");
  await choose(page, "Program", "Reverse the input");
  await field(page, "Input").fill([...markup].reverse().join(""));
  await press(page, "Run");
  await sees(page, "#output", markup);
  await openSource(page, "<script>.asm", `jr $31 ; ${markup}`);
  await showTab(page, "Pass 2");
  await choose(page, "Format", "listing");
  await sees(page, "#object", markup);
  expect(await page.locator("main script, main img[src=x], .notices script").count()).toBe(0);
});

test("the keyboard alone is enough", async (context) => {
  const page = await openPlayground(context);
  const keys = async (...names) => {
    for (const name of names) await page.keyboard.press(name);
  };
  const focused = () =>
    page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent.trim());
  await keys("Tab", "Tab", "Tab", "Tab", "Tab", "Tab");
  expect(await focused()).toBe("Source");
  await keys("ArrowDown", "ArrowDown", "ArrowDown", "ArrowDown", "F9", "Control+Enter");
  await sees(page, ".status", "Paused at the breakpoint on line 5");
  await keys("Control+.", "Control+.", "Control+,");
  await sees(page, ".status", "Paused before line 6");
  await keys("Escape", "Tab");
  expect(await focused()).toBe("Continue");
  await keys("Enter");
  await sees(page, ".status", "The program halted");
  await keys("Tab", "Tab", "Tab", "Tab", "ArrowRight");
  expect(await focused()).toBe("Pass 1");
  await sees(page, "#panel", "Symbol table");
});

test.for([
  ["desktop, light", "cr16", {}],
  ["phone, dark", "mips", { viewport: PHONE, colorScheme: "dark" }],
])("each view fits and has no serious axe finding: %s", async ([, machine, options], context) => {
  const page = await openPlayground(context, options);
  await choose(page, "Machine", machine);
  await press(page, "Run");
  for (const tab of ["Machine", "Pass 1", "Pass 2", "Instructions"]) {
    await showTab(page, tab);
    expect([tab, await accessibilityFindings(page), await scrollsSideways(page)]).toEqual([tab, [], false]);
  }
});
