import { describe, expect, test } from "vitest";
import { accessibilityFindings, DESKTOP, openHtml, PHONE, scrollsSideways } from "../../../../tests/support/browser.ts";
import {
  classOf,
  failing,
  HIDDEN_INPUT,
  perfect,
  REPAIRED,
  submission,
  testResult,
  withSuffix,
} from "../../testing/results.ts";
import { renderClassPage } from "../index.ts";

const crowd = (count, make) => classOf(Array.from({ length: count }, (_, index) => make(`s${index}`)));
const names = (page) => page.locator("#students tbody a").allTextContents();
const openDetails = (page, name) => page.getByRole("row", { name }).getByRole("button").click();

describe("the markup", () => {
  test("links to pages whatever their names", () => {
    const results = classOf([submission("a #1?é%"), submission("odd", { report: "javascript:alert(1)\ud800" })]);
    const html = renderClassPage(results);
    expect(html).toContain('href="students/a%20%231%3F%C3%A9%25.html"');
    expect(html).toContain('href="javascript%3Aalert(1)%EF%BF%BD"');
  });

  test("holds detail that many students share only once", () => {
    const html = renderClassPage(crowd(2000, failing));
    expect(html.split(HIDDEN_INPUT)).toHaveLength(2);
    expect(html.length).toBeLessThan(1_200_000);
  });

  test("bounds detail that differs, and gives every student their first failure", () => {
    const wordy = (id) => {
      const detail = (index) => ({ reason: `${id} fails ${index}:${"x".repeat(2000)}` });
      const tests = Array.from({ length: 20 }, (_, index) =>
        testResult(`t${index}`, "failed", { detail: detail(index) }),
      );
      return submission(id, { tests });
    };
    const html = renderClassPage(crowd(500, wordy));
    expect(html.length).toBeLessThan(5_000_000);
    expect(html).toContain('"s499 fails 0:');
  });
});

describe("in Chromium", () => {
  test("leads with what needs a person, and counts graded work alone", async (context) => {
    const page = await openHtml(context, renderClassPage(classOf()));
    expect(await page.locator("h2").first().textContent()).toBe("Needs your attention 3");
    expect(await page.locator("#attention a").allTextContents()).toEqual(["grader-error", "early-store", "only-a-pdf"]);
    expect(await page.locator(".histogram b").allTextContents()).toEqual(["", "1", ...Array(8).fill(""), "1"]);
    expect(await page.locator("#rates li").nth(1).textContent()).toBe("counts from two1 of 250%");
  });

  test("groups undiagnosed failures by behaviour", async (context) => {
    const failsBy = (id, behaviour) =>
      submission(id, { tests: [testResult("t", "failed", { detail: { reason: id, behaviour } })] });
    const results = classOf([failsBy("alone", "loops"), failsBy("first", "zero"), failsBy("second", "zero")]);
    const page = await openHtml(context, renderClassPage(results));
    expect(await page.locator("#unexplained .names").allTextContents()).toEqual(["firstsecond", "alone"]);
  });

  test("finds a group's students and no others, and shows each one's own edit", async (context) => {
    const having = (id, diagnosis) => ({ ...failing(id), diagnoses: [diagnosis], hints: "nothing" });
    const named = (message) => ({ id: "repair", message, explains: [] });
    const results = classOf([having("a", named("One.")), having("b", named("Two.")), having("mended", REPAIRED)]);
    const page = await openHtml(context, renderClassPage(results));
    expect(await page.locator("#repairs summary").innerText()).toMatch(/A number is wrong\.\s+1 student/);
    await page.locator("#mistakes [data-search]").first().click();
    expect(await names(page)).toEqual(["a"]);
    await page.locator("#repairs [data-search]").click();
    expect(await names(page)).toEqual(["mended"]);
    await openDetails(page, "mended");
    expect(await page.locator("#panel .after").allTextContents()).toEqual(["3+subi 2, r1", "above 5+movi 0, r1"]);
    expect(await accessibilityFindings(page)).toEqual([]);
  });

  test("sorts by keyboard, with grader errors apart from zeros", async (context) => {
    const page = await openHtml(context, renderClassPage(classOf()));
    await page.getByRole("button", { name: "Score" }).press("Enter");
    expect(await names(page)).toEqual(["grader-error", "only-a-pdf", "early-store", "correct"]);
    await page.keyboard.press("Space");
    expect(await names(page)).toEqual(["correct", "early-store", "only-a-pdf", "grader-error"]);
  });

  test("pages and searches a class of 2,000", async (context) => {
    const results = crowd(1998, perfect);
    results.submissions.push({ ...perfect("accented"), name: "Café Crème" }, failing("last"));
    const page = await openHtml(context, renderClassPage(results));
    expect(await names(page)).toHaveLength(100);
    await page.locator("#more").click();
    expect(await page.locator("#shown").textContent()).toBe("Showing 600 of 2000");
    await page.locator("#search").fill("CREME cafe");
    expect(await names(page)).toEqual(["Café Crème"]);
    await page.locator("[data-search]").click();
    expect(await names(page)).toEqual(["last"]);
    await openDetails(page, "last");
    expect(await page.getByRole("dialog").innerText()).toContain(HIDDEN_INPUT);
    await page.keyboard.press("Escape");
    expect(await page.locator("#panel").isVisible()).toBe(false);
  });

  test("with scripts off, shows every student and no dead control", async (context) => {
    const page = await openHtml(context, renderClassPage(crowd(150, perfect)), { javaScriptEnabled: false });
    expect(await page.locator("#students tbody tr:visible").count()).toBe(150);
    expect(await page.locator("#search").isVisible()).toBe(false);
  });

  test("copes with no submissions", async (context) => {
    const page = await openHtml(context, renderClassPage(classOf([])));
    expect(await page.locator("#shown").textContent()).toBe("Showing 0 of 0");
    expect(await page.locator("main").innerText()).not.toMatch(/NaN|undefined/);
  });

  test("markup in any field shows as text", async (context) => {
    const markup = `"'></script></title><script>alert(1)</script><img src=x><!--`;
    const page = await openHtml(context, renderClassPage(withSuffix(classOf(), markup)));
    await openDetails(page, "early-store");
    expect(await page.getByRole("dialog").innerText()).toContain(HIDDEN_INPUT + markup);
    expect(await page.locator("img").count()).toBe(0);
    expect(await page.locator("script").count()).toBe(2);
  });

  test.for([
    ["light", PHONE],
    ["dark", DESKTOP],
  ])("fits its window and passes axe: %s, %j", async ([colorScheme, viewport], context) => {
    const page = await openHtml(context, renderClassPage(classOf()), { colorScheme, viewport });
    await page.locator("#unexplained summary").first().click();
    expect(await scrollsSideways(page)).toBe(false);
    expect(await accessibilityFindings(page)).toEqual([]);
    await openDetails(page, "early-store");
    expect(await accessibilityFindings(page)).toEqual([]);
  });
});
