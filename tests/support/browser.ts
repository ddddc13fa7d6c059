import { join } from "node:path";
import { pathToFileURL } from "node:url";
import axe from "axe-core";
import { chromium } from "playwright-core";
import { afterAll, expect } from "vitest";
import { scratch } from "./scratch.ts";
import { findTool, needTools } from "./tools.ts";

export const DESKTOP = { width: 1280, height: 900 };
export const PHONE = { width: 375, height: 740 };

const LOCAL_URL = /^(file|data|blob):/;

let launched: ReturnType<typeof chromium.launch> | undefined;

// One browser serves all the tests of a file.
afterAll(async () => {
  await (await launched)?.close();
  launched = undefined;
});

/**
 * Opens a file in Chromium and returns Playwright's page. `options` are those of a Playwright context.
 * The running test fails if the page logs an error, throws, opens an alert, or asks any host for anything.
 */
export async function openFile(context, path, options = {}) {
  needTools(context, "chromium");
  launched ??= chromium.launch({ executablePath: findTool("chromium") });
  const profile = await (await launched).newContext({ viewport: DESKTOP, offline: true, ...options });
  const page = await profile.newPage();
  const problems = [];
  profile.on("console", (message) => message.type() === "error" && problems.push(`console: ${message.text()}`));
  profile.on("request", (request) => LOCAL_URL.test(request.url()) || problems.push(`request: ${request.url()}`));
  page.on("pageerror", (error) => problems.push(`exception: ${error.message}`));
  page.on("dialog", (dialog) => {
    problems.push(`dialog: ${dialog.message()}`);
    return dialog.dismiss();
  });
  context.onTestFinished(async () => {
    await profile.close();
    expect(problems).toEqual([]);
  });
  await page.goto(pathToFileURL(path).href);
  return page;
}

/** `openFile` for a page that is not yet on disk. */
export function openHtml(context, html, options = {}) {
  return openFile(context, join(scratch({ "page.html": html }), "page.html"), options);
}

/** What axe-core finds serious or critical in the page as it now stands, one line each. */
export async function accessibilityFindings(page) {
  await page.evaluate(axe.source);
  // Preloading fetches style sheets, which these pages neither have nor allow.
  const { violations } = await page.evaluate("axe.run({ resultTypes: ['violations'], preload: false })");
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) => nodes.map(({ target, failureSummary }) => `${id} at ${target}: ${failureSummary}`));
}

/** Whether the page is wider than its window. */
export function scrollsSideways(page) {
  return page.evaluate(() => document.documentElement.scrollWidth > document.documentElement.clientWidth);
}
