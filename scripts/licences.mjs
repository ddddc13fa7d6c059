// A bundle is passed on by itself, so each carries the licence of every library in it.
import { appendFileSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const OURS = new URL("../LICENSE", import.meta.url);

export function licencesOf({ inputs }) {
  const folders = new Set(
    Object.keys(inputs).flatMap((path) => /^[^:]*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []),
  );
  const files = [...folders].flatMap((folder) =>
    readdirSync(folder).flatMap((name) => (/^licen[cs]e/i.test(name) ? join(folder, name) : [])),
  );
  return [...new Set([OURS, ...files].map((file) => readFileSync(file, "utf8").trim()))].join("\n\n\n");
}

/** In ASCII, which Node reads fastest. */
export function licenceComment(metafile) {
  return `\n${licencesOf(metafile)
    .replaceAll("©", "(c)")
    .replace(/[^\n -~]/g, "")
    .replace(/^/gm, "// ")}\n`;
}

export const appendLicences = {
  name: "append-licences",
  setup({ initialOptions, onEnd }) {
    initialOptions.metafile = true;
    onEnd(({ metafile }) => metafile && appendFileSync(initialOptions.outfile, licenceComment(metafile)));
  },
};
