export type * from "./architecture.ts";
export { Cpu } from "./cpu.ts";
export * from "./devices.ts";
export * from "./memory.ts";
export * from "./registers.ts";
export * from "./run.ts";
export * from "./sprint.ts";
export * from "./trace.ts";
export type * from "./watcher.ts";
