export * from "./choices.ts";
export * from "./features.ts";
export * from "./labels.ts";
export * from "./sweep.ts";
export type * from "./types.ts";
