// Makes dist/types: the declarations that the library needs, with nothing left to install.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const [ROOT, ENTRY, TYPES] = ["../..", "src/library.ts", "dist/types"].map(here);
const SPECIFIER = /(?<=\bfrom "|\bimport\(")[^"]+/g;

function emitDeclarations(folder) {
  const tsc = join(dirname(createRequire(import.meta.url).resolve("typescript/package.json")), "bin", "tsc");
  const only = ["--declaration", "--emitDeclarationOnly", "--noEmit", "false", "--noCheck"];
  execFileSync(process.execPath, [tsc, "-p", ROOT, ...only, "--rootDir", ROOT, "--outDir", folder], {
    stdio: "inherit",
  });
}

/** Copies the declarations that the entry reaches, each naming the others by a relative path. */
function keepReachable(emitted) {
  const sources = new Set([ENTRY]);
  for (const source of sources) {
    const path = relative(ROOT, source);
    const text = readFileSync(join(emitted, path.replace(/\.ts$/, ".d.ts")), "utf8").replace(SPECIFIER, (specifier) => {
      if (!/^(\.|@asmgrade\/)/.test(specifier)) throw new Error(`the library's types need ${specifier}, in ${path}`);
      const imported = createRequire(source).resolve(specifier);
      sources.add(imported);
      return `./${relative(dirname(source), imported).replaceAll(sep, "/").replace(/\.ts$/, ".cjs")}`;
    });
    mkdirSync(dirname(join(TYPES, path)), { recursive: true });
    writeFileSync(join(TYPES, path.replace(/\.ts$/, ".d.cts")), text);
  }
}

const emitted = mkdtempSync(join(tmpdir(), "asmgrade-types-"));
try {
  emitDeclarations(emitted);
  rmSync(TYPES, { recursive: true, force: true });
  keepReachable(emitted);
} finally {
  rmSync(emitted, { recursive: true });
}
