import { readFileSync } from "node:fs";
import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import { needTools } from "../../../tests/support/tools.ts";
import { LEVELS, program, text } from "./testing/programs.ts";

const host = vi.hoisted(() => ({ hasAccounts: true }));
vi.mock("./host/isolation.ts", async (original) => {
  const real = await original();
  return { ...real, isRoot: () => host.hasAccounts && real.isRoot() };
});

afterEach(() => {
  host.hasAccounts = true;
});

const SOURCE = readFileSync(new URL("testing/state.py", import.meta.url), "utf8");
/** docs/sandbox.md says that `user` keeps these. */
const KEPT_BY_USER = ["keyring", "POSIX queue"];

const SETTINGS = [
  { name: "bubblewrap", isolation: "bubblewrap", hasAccounts: true },
  { name: "bubblewrap, as the grader's own user", isolation: "bubblewrap", hasAccounts: false },
  { name: "user", isolation: "user", hasAccounts: true },
].filter(({ isolation }) => LEVELS.includes(isolation));

describe.each(SETTINGS)("under $name", ({ isolation, hasAccounts }) => {
  async function probe(context) {
    needTools(context, "python3");
    host.hasAccounts = hasAccounts;
    const files = { "main.py": SOURCE, "key.txt": `${process.pid}`, "lib/notes.txt": "as handed in" };
    const built = await program(context, files, { isolation });
    const run = async (args, hidden = false) => {
      const { stdout, stderr } = await built.run({ args, hidden });
      expect(text(stderr)).toBe("");
      return JSON.parse(text(stdout));
    };
    const untouched = await run([]);
    const kinds = Object.keys(untouched).filter((kind) => isolation !== "user" || !KEPT_BY_USER.includes(kind));
    return { run, untouched, kinds };
  }

  test("a run sees its own changes, and the next run none of them", async (context) => {
    const { run, untouched, kinds } = await probe(context);
    const changed = await run(kinds);
    const seen = kinds.filter((kind) => JSON.stringify(changed[kind]) !== JSON.stringify(untouched[kind]));
    const surely = [
      "mode of work",
      "time of file",
      "process",
      "mode of stdout",
      "contents",
      "shared memory",
      "file in folder 5",
    ];
    expect(seen).toEqual(expect.arrayContaining(surely));
    expect(await run([])).toEqual(untouched);
  });

  // One at a time, since a change that ends the sandbox would hide the others.
  test.for([
    "priority",
    "processors",
    "limit",
    "out-of-memory score",
    "attribute of parent",
    "semaphore",
    ...(isolation === "user" ? [] : KEPT_BY_USER),
  ])("a change to the %s does not last", async (kind, context) => {
    const { run, untouched } = await probe(context);
    await run([kind]);
    expect(await run([])).toEqual(untouched);
  });

  test("no changes reach a later run, whichever of the two is hidden", async (context) => {
    const { run, untouched, kinds } = await probe(context);
    const changes = fc.subarray(kinds, { minLength: 1, maxLength: 12 });
    await fc.assert(
      fc.asyncProperty(changes, fc.boolean(), fc.boolean(), async (chosen, isFirstHidden, isSecondHidden) => {
        await run(chosen, isFirstHidden);
        expect(await run([], isSecondHidden)).toEqual(untouched);
      }),
      { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 10) },
    );
  });
});
