import type { Command } from "commander";

type Loader = () => Promise<{ register(program: Command): void }>;

/** In the order that `--help` lists them. */
export const COMMANDS = new Map<string, Loader>([
  ["grade", () => import("./commands/grade.ts")],
  ["check", () => import("./commands/check.ts")],
  ["asm", () => import("./commands/asm.ts")],
  ["run", () => import("./commands/run.ts")],
  ["disasm", () => import("./commands/disasm.ts")],
  ["convert", () => import("./commands/convert.ts")],
  ["link", () => import("./commands/link.ts")],
  ["new", () => import("./commands/new.ts")],
  ["verify", () => import("./commands/verify.ts")],
  ["export", () => import("./commands/export.ts")],
  ["debug", () => import("./commands/debug.ts")],
  ["playground", () => import("./commands/playground.ts")],
  ["worker", () => import("./commands/worker.ts")],
  ["doctor", () => import("./commands/doctor.ts")],
]);
