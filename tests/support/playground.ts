import { field } from "../../packages/playground/src/testing/page.ts";
import { openHtml } from "./browser.ts";
import { asmgrade } from "./cli.ts";

/** Opens the page that the command makes, for `assignment` if there is one. The rest is for Playwright's context. */
export function openPlayground(context, { assignment = [], ...options } = {}) {
  return openHtml(context, asmgrade(["playground", assignment, "-o", "-"].flat()).stdout, options);
}

export const valueIn = (page, name) => field(page, name).inputValue();
