import { chmodSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Toolchain } from "../host/toolchain.ts";
import { wrapperFor } from "./wrappers.ts";

function writeScript(path: string, body: string): void {
  writeFileSync(path, `#!/bin/sh\n${body}\n`);
  chmodSync(path, 0o755);
}

/** The file that the stand-in for an absent tool leaves in the program's temporary folder. */
export const calledMarker = (tool: string): string => `.called-${tool}`;

/** Fills the folder that comes first on a program's PATH, so that a Makefile finds the same tools as we do. */
export function writeToolFolder(folder: string, toolchain: Toolchain, standIns: readonly string[]): void {
  mkdirSync(folder);
  chmodSync(folder, 0o755);
  for (const [tool, real] of toolchain) {
    const wrapper = wrapperFor(tool, real);
    if (wrapper) writeScript(join(folder, tool), wrapper);
    else symlinkSync(real, join(folder, tool));
  }
  for (const tool of standIns) writeScript(join(folder, tool), `: >"$TMPDIR/${calledMarker(tool)}"; exit 127`);
}
