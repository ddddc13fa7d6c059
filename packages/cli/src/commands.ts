import type { Command } from "commander";

type Loader = () => Promise<{ register(program: Command): void }>;

/** In the order that `--help` lists them. */
export const COMMANDS = new Map<string, Loader>([
  ["asm", () => import("./commands/asm.ts")],
  ["run", () => import("./commands/run.ts")],
  ["disasm", () => import("./commands/disasm.ts")],
  ["convert", () => import("./commands/convert.ts")],
  ["link", () => import("./commands/link.ts")],
]);
