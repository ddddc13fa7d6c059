// `pnpm unused` runs knip twice. The first run counts tests as users. The second, with `--production`, reads only the
// patterns that end in `!`, and so finds the code that nothing but tests uses. Tag an export `@internal` if
// the tests of another package need it.

const SOURCE = ["src/**/*.{ts,mjs,css,hbs}!", "!src/**/testing/**!"];

/** Packages are private, so what an index exports must have a user too. */
const library = (...entries) => ({ entry: entries, project: SOURCE, includeEntryExports: true });

export default ({ production = false }) => ({
  // A function that its own file uses may be exported for its test.
  ignoreExportsUsedInFile: production,
  // The host's tools, which tests look for with `needTools`, and the command as a test installs it.
  ignoreBinaries: ["asmgrade", "mips-linux-gnu-*", "redis-cli", "srec_cat"],
  // The solutions that `new` writes call these.
  ignoreIssues: { "packages/authoring/src/scaffold/reference.ts": ["exports"] },
  compilers: {
    css: (text) => [...text.matchAll(/@(import ".*";)/g)].map(([, statement]) => statement).join("\n"),
    hbs: () => "",
  },
  workspaces: {
    ".": {
      entry: [
        "bench/faults/{planted,slips/*}/*.mjs",
        "bench/workloads/{*.ts,verdicts.mjs}",
        "tests/answers/assignment*.mjs",
        "tests/{conformance/*.conformance,fuzz/*.fuzz}.ts",
      ],
      project: ["{bench,scripts,tests}/**/*.{ts,mjs,css,hbs}", "!tests/releases/**"],
    },
    "{packages,graders}/*": library(),
    reports: library(),
    "packages/authoring": library("src/scaffold/reference.ts!"),
    "packages/playground": library("src/{main.ts,checking/worker.ts,page.hbs,styles/index.css}!"),
    "packages/cli": { entry: ["launcher.cjs!", "src/{library,main,self-check}.ts!"], project: SOURCE },
  },
});
