// Drives the page, through Playwright, as a person would.
import { expect } from "vitest";

const PATIENCE = { timeout: 60_000 };

export const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
export const showTab = (page, name) => page.getByRole("tab", { name }).click();
export const field = (page, name) => page.getByRole("textbox", { name, exact: true });
export const choose = (page, name, value) => page.getByRole("combobox", { name, exact: true }).selectOption(value);

/** Waits for the element to hold the text. */
export function sees(page, selector, text) {
  const shown = async () => (await page.locator(selector).first().innerText()).replace(/\s+/g, " ");
  return expect.poll(shown, PATIENCE).toContain(text);
}

export async function write(page, source) {
  await field(page, "Source").focus();
  await page.keyboard.press("Control+a");
  await page.keyboard.insertText(source);
}

/** Replaces the source through a paste event, which takes a long text at once. */
export async function paste(page, source) {
  await field(page, "Source").press("Control+a");
  await field(page, "Source").evaluate((editor, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    editor.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  }, source);
}

export async function enter(page, name, value) {
  await field(page, name).fill(value);
  await field(page, name).press("Enter");
}

export async function openSource(page, name, content) {
  await page.setInputFiles("#file", { name, mimeType: "text/plain", buffer: Buffer.from(content) });
  await sees(page, ".notices", name);
}
