import { describe, expect, test } from "vitest";
import { accessibilityFindings, DESKTOP, openHtml, PHONE, scrollsSideways } from "../../../../tests/support/browser.ts";
import {
  ASSIGNMENT,
  failing,
  forStudent,
  HIDDEN_INPUT,
  perfect,
  RUN_DETAIL,
  submission,
  testResult,
  withSuffix,
} from "../../testing/results.ts";
import { renderStudentPage } from "../index.ts";

const render = (result) => renderStudentPage(forStudent(result), ASSIGNMENT);
const unfold = (page) => page.$$eval("details", (all) => all.map((details) => details.setAttribute("open", "")));

describe("the markup", () => {
  test("names a hidden test and holds nothing more of it", () => {
    expect(render(failing())).toContain("a large count");
    expect(render(failing())).not.toMatch(new RegExp(`${HIDDEN_INPUT}|wrong for a large count|second time`));
  });

  test("shows no score when the grader failed", () => {
    const html = render({ ...failing(), status: "error" });
    expect(html).toContain("Not graded");
    expect(html).not.toMatch(/class="score"|\d \/ \d/);
  });

  test("has a script only where there is a run to step through", () => {
    expect(render(perfect())).not.toContain("script-src");
    expect(render(perfect())).not.toContain("<script");
  });

  test("without a diagnosis, leads with the first failure, or with advice on hidden tests", () => {
    expect(render({ ...failing(), diagnoses: [] })).toContain("Fix this first</p><h2>LEFT holds 0x0001");
    const tests = [testResult("shown", "passed"), testResult("unseen", "failed", { hidden: true })];
    expect(render(submission("one", { tests }))).toContain("1 hidden test did not pass");
  });

  test("stays under 200 KB with forty long runs", () => {
    const steps = Array.from({ length: 200 }, () => RUN_DETAIL.trace.steps[0]);
    const detail = { ...RUN_DETAIL, trace: { ...RUN_DETAIL.trace, steps } };
    const tests = Array.from({ length: 40 }, (_, index) => testResult(`test ${index}`, "failed", { detail }));
    const html = render({ ...failing(), tests });
    expect(Buffer.byteLength(html)).toBeLessThan(200_000);
    expect(html.match(/class="failure"/g)).toHaveLength(40);
  });
});

describe("in Chromium", () => {
  test("steps forward and back, and jumps to the wrong write", async (context) => {
    const page = await openHtml(context, render(failing()));
    const press = (name) => page.getByRole("button", { name }).click();
    const texts = (selector) => page.locator(`.stepper ${selector}`).allTextContents();
    expect(await texts(".position")).toEqual(["Before step 11 of 14"]);
    await press("Step");
    await press("Step");
    expect(await texts(".changed")).toEqual(["r10x0001"]);
    expect(await texts(".current .number")).toEqual(["3"]);
    expect(await texts("pre")).toEqual(["tick"]);
    await press("Back");
    expect(await texts(".changed")).toEqual(["r10x0002"]);
    expect(await texts("pre")).toEqual([""]);
    await press("Go to the wrong write");
    expect(await texts(".culprit .number")).toEqual(["4"]);
    expect(await texts(".changed")).toEqual(["LEFT0x0001"]);
  });

  test("steps by keyboard, and stops at both ends", async (context) => {
    const page = await openHtml(context, render(failing()));
    await page.getByRole("slider").focus();
    const after = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
      return page.locator(".position b").first().textContent();
    };
    expect(await after("ArrowLeft", "ArrowRight")).toBe("Step 11 of 14");
    expect(await after("End", "ArrowRight")).toBe("Step 14 of 14");
    expect(await after("Tab", "Enter")).toBe("Step 13 of 14");
  });

  test("marks the differing field, the diagnostic's span and the line that never ran", async (context) => {
    const page = await openHtml(context, render(failing()));
    expect(await page.locator(".fields .differs").allTextContents()).toEqual(["src ✗", "0010"]);
    expect(await page.locator("#files u").allTextContents()).toEqual(["LEFT"]);
    expect(await page.locator("#files tr:has(.unreached) .number").allTextContents()).toEqual(["5"]);
    await page.getByRole("link", { name: "count.asm, line 4" }).first().click();
    expect(await page.locator(":target .number").textContent()).toBe("4");
  });

  test("with scripts off, a table of steps stands in for the stepper", async (context) => {
    const page = await openHtml(context, render(failing()), { javaScriptEnabled: false });
    expect(await page.locator(".stepper").isVisible()).toBe(false);
    expect(await page.locator(".steps .culprit").innerText()).toMatch(/13\s+4\s+stor r1, r2\s+LEFT = 0x0001/);
  });

  test("in print, folded tests open and the steps are a table", async (context) => {
    const page = await openHtml(context, render(failing()));
    const shown = () => page.$$eval(".steps, #failure-2 .fields", (all) => all.map((one) => one.checkVisibility()));
    expect(await shown()).toEqual([false, false]);
    await page.emulateMedia({ media: "print" });
    expect(await shown()).toEqual([true, true]);
  });

  test("markup in any field shows as text", async (context) => {
    const markup = `"'></script></title><script>alert(1)</script><img src=x><!--`;
    const page = await openHtml(context, render(withSuffix(failing(), `\`${markup}\`\u202e`)));
    await page.getByRole("button", { name: "Go to the wrong write" }).click();
    expect(await page.locator("img").count()).toBe(0);
    expect(await page.locator("script").count()).toBe(2);
    expect(await page.locator(".position code").textContent()).toContain(markup);
    expect(await page.locator("body").innerText()).not.toContain("\u202e");
  });

  test.for([
    ["light", DESKTOP],
    ["dark", PHONE],
  ])("fits its window and passes axe: %s, %j", async ([colorScheme, viewport], context) => {
    const page = await openHtml(context, render(failing("w".repeat(80))), { colorScheme, viewport });
    await unfold(page);
    await page.getByRole("button", { name: "Go to the wrong write" }).click();
    expect(await scrollsSideways(page)).toBe(false);
    expect(await accessibilityFindings(page)).toEqual([]);
  });
});
