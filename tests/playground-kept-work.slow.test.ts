import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { field, openSource, paste, press, sees, showTab, write } from "../packages/playground/src/testing/page.ts";
import VERSION_1 from "../packages/playground/src/testing/storage-version-1.json";
import { accessibilityFindings, openFile, PHONE, scrollsSideways } from "./support/browser.ts";
import { asmgrade, ROOT } from "./support/cli.ts";
import { scratch } from "./support/scratch.ts";

const SOLUTION = readFileSync(join(ROOT, "assignments/assignment3/samples/right-with-loop.asm"), "utf8");
const MINE = `; my only copy\n${SOLUTION}`;

/** The page of a copy of assignment3, in a folder of that name, after `change` to its `assignment.yaml`. */
function pageOf(change = (text) => text) {
  const cwd = scratch();
  cpSync(join(ROOT, "assignments/assignment3"), join(cwd, "assignment3"), { recursive: true });
  const file = join(cwd, "assignment3/assignment.yaml");
  writeFileSync(file, change(readFileSync(file, "utf8")));
  expect(asmgrade(["playground", "./assignment3"], { cwd }).status).toBe(0);
  return join(cwd, "playground.html");
}

async function anotherTab(page) {
  const tab = await page.context().newPage();
  await tab.goto(page.url());
  return tab;
}

async function bringBack(page, text) {
  await press(page, "Earlier versions");
  await page.locator("#versions li", { hasText: text }).getByRole("button", { name: "Bring back" }).click();
  await sees(page, ".cm-content", text);
}

const source = (page) => field(page, "Source").innerText();

test("on a phone, what Restore, a file and a paste replaced comes back after a reload", async (context) => {
  const page = await openFile(context, pageOf(), { viewport: PHONE, hasTouch: true, isMobile: true });
  await paste(page, MINE);
  await press(page, "Restore");
  await paste(page, "; second try");
  await openSource(page, "third.asm", "; <b>third</b> try");
  await paste(page, "; fourth try");
  await page.reload();
  for (const text of ["my only copy", "second try", "<b>third</b> try", "fourth try"]) await bringBack(page, text);
  await press(page, "Earlier versions");
  expect(await page.locator("#versions li").count()).toBe(4);
  expect([await accessibilityFindings(page), await scrollsSideways(page)]).toEqual([[], false]);
});

test("another tab costs this one no text, run, result or undo history", async (context) => {
  const page = await openFile(context, pageOf());
  await paste(page, "; first try");
  await paste(page, MINE);
  await press(page, "Run the tests");
  await sees(page, ".tally", "public tests passed");
  const results = await page.locator(".tally").innerText();
  for (const _ of [1, 2]) await press(page, "Step");

  const other = await anotherTab(page);
  await other.locator(".cm-lineNumbers").getByText("12", { exact: true }).click();
  await page.locator(".breakpoint").first().waitFor();
  await press(other, "Restore");
  await other.close();
  await sees(page, ".other-tab", "Another tab has changed this program");
  expect(await accessibilityFindings(page)).toEqual([]);
  await sees(page, ".cm-content", "my only copy");
  await sees(page, ".step-count", "2 steps");
  await showTab(page, "Tests");
  expect(await page.locator(".tally").innerText()).toBe(results);

  await press(page, "Use the other tab's");
  await sees(page, ".cm-content", "your code goes here");
  for (const _ of [1, 2]) await field(page, "Source").press("Control+z");
  await sees(page, ".cm-content", "first try");
  await page.reload();
  await bringBack(page, "my only copy");
});

test("another course's page of the same name keeps its own work, and a corrected page finds it", async (context) => {
  const first = pageOf();
  const page = await openFile(context, first);
  const visit = (path) => page.goto(pathToFileURL(path).href);
  await write(page, "; first course");
  await visit(pageOf((text) => text.replace("Find the largest", "Another course's lab")));
  await sees(page, ".cm-content", "your code goes here");
  await write(page, "; second course");
  await visit(pageOf((text) => text.replace("L1: 0xA0A0", "L1: 1").replace("It assembles", "Corrected")));
  await sees(page, "#panel", "Corrected");
  expect(await source(page)).toBe("; first course");
});

test("what version 1 stored opens", async (context) => {
  const page = await openFile(context, pageOf());
  await page.evaluate((items) => {
    localStorage.clear();
    Object.assign(localStorage, items);
  }, VERSION_1);
  await page.reload();
  await sees(page, ".cm-content", "my largest");
  await press(page, "Run");
  await sees(page, ".status", "breakpoint on line 2");
  await sees(page, ".starting", "r2 = 0x0005");
});

test("when storage is full, the stored program stays, and the page asks before it is left", async (context) => {
  const page = await anotherTab(await openFile(context, pageOf()));
  await paste(page, "; an old try\n".repeat(200));
  await paste(page, MINE);
  await page.evaluate(() => {
    for (let size = 2 ** 22, count = 0; size >= 1; ) {
      try {
        localStorage.setItem(count++, "x".repeat(size));
      } catch {
        size /= 2;
      }
    }
  });
  await press(page, "Restore");
  await sees(page, ".notices", "not keeping your work");
  const questions = [];
  page.on("dialog", (dialog) => questions.push(dialog.type()) && dialog.accept());
  await page.reload();
  expect(questions).toEqual(["beforeunload"]);
  await sees(page, ".cm-content", "my only copy");

  await press(page, "Restore");
  await press(page, "Earlier versions");
  const remove = page.locator("#versions li", { hasText: "an old try" }).getByText("Download and remove");
  const [download] = await Promise.all([page.waitForEvent("download"), remove.click()]);
  expect(readFileSync(await download.path(), "utf8")).toBe("; an old try\n".repeat(200));
  await page.reload();
  expect(questions).toHaveLength(1);
  await bringBack(page, "my only copy");
});
