import { createHash } from "node:crypto";
import { filled, type Markup, trusted } from "../common/template.ts";
import { printable } from "../common/text.ts";
import base from "./base.css?raw";
import detail from "./detail/detail.css?raw";
import documentTemplate from "./document.hbs";

export interface Page {
  title: string;
  css: string;
  body: Markup;
  /** Code of ours, and the JSON that it finds with `pageData()`. */
  script?: { code: string; json: string };
}

const hashes = new Map<string, string>();

/** No request of any kind, and no script but ours. */
function securityPolicy(code: string | undefined): string {
  const policy = "default-src 'none'; base-uri 'none'; form-action 'none'; img-src data:; style-src 'unsafe-inline'";
  if (code === undefined) return policy;
  if (!hashes.has(code)) hashes.set(code, createHash("sha256").update(code).digest("base64"));
  return `${policy}; script-src 'sha256-${hashes.get(code)}'`;
}

/** JSON that cannot close the element that holds it. */
function embeddedJson(json: string): Markup {
  return trusted(json.replaceAll("<", "\\u003c"));
}

/** One self-contained file. */
export function renderDocument({ title, css, body, script }: Page): string {
  return filled(documentTemplate, {
    title: printable(title),
    policy: trusted(securityPolicy(script?.code)),
    css: trusted(base + detail + css),
    body: trusted(printable(body.toString())),
    script: script && { code: trusted(script.code), data: embeddedJson(script.json) },
  }).toString();
}
