import { appendFileSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { scratch } from "../../../../tests/support/scratch.ts";
import { assignmentFiles } from "./assignment-files.ts";

const filesOf = (root, leftOut = []) =>
  assignmentFiles({ folder: join(root, "lab"), definition: { module: "0.mjs" } }, leftOut);

const steps = fc.record({
  folder: fc.constantFrom("lab", "lab/.hidden", "lab/samples", "common", "far/away"),
  link: fc.constantFrom("none", "file", "folder"),
  naming: fc.constantFrom('import "PATH";', "require('PATH')", "await import(`PATH`)", 'new URL("PATH", here)'),
});

test("a change at the end of any chain of imports and links changes the fingerprint", () => {
  fc.assert(
    fc.property(fc.array(steps, { minLength: 1, maxLength: 4 }), (chain) => {
      const root = scratch({ "lab/0.mjs": "" });
      let last = join(root, "lab/0.mjs");
      for (const [index, { folder, link, naming }] of chain.entries()) {
        const file = `${index + 1}.mjs`;
        const named = join(root, folder, `in-${index}`, file);
        const real = link === "none" ? named : join(root, `target-${index}`, file);
        for (const path of [link === "folder" ? dirname(named) : named, real])
          mkdirSync(dirname(path), { recursive: true });
        writeFileSync(real, "");
        if (link === "file") symlinkSync(real, named);
        if (link === "folder") symlinkSync(dirname(real), dirname(named));
        writeFileSync(last, naming.replace("PATH", `./${relative(dirname(last), named)}`));
        last = real;
      }
      const before = filesOf(root).fingerprint;
      expect(filesOf(root).fingerprint).toBe(before);
      appendFileSync(last, "// changed");
      expect(filesOf(root).fingerprint).not.toBe(before);
    }),
    { numRuns: 40 },
  );
});

test.each(["main.c", "src/deep.c", ".gitignore"])(
  "the starter's %s counts, also when the starter is graded",
  (name) => {
    const root = scratch({ [`lab/starter/${name}`]: "" });
    const fingerprint = () => filesOf(root, [join(root, "lab/starter")]).fingerprint;
    const before = fingerprint();
    appendFileSync(join(root, "lab/starter", name), "changed");
    expect(fingerprint()).not.toBe(before);
  },
);

test("a link above the assignment changes neither its files nor its fingerprint", () => {
  const root = scratch({ "course/lab/0.mjs": 'import "../common/1.mjs";', "course/common/1.mjs": "" });
  symlinkSync(join(root, "course"), join(root, "way-in"));
  expect(filesOf(join(root, "way-in"))).toEqual({
    paths: ["way-in/common/1.mjs", "way-in/lab/0.mjs"].map((path) => join(root, path)),
    links: new Map(),
    fingerprint: filesOf(join(root, "course")).fingerprint,
  });
});
