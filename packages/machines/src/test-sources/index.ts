export * from "./choices.ts";
export * from "./common-rules.ts";
export * from "./features.ts";
export * from "./labels.ts";
export * from "./limits.ts";
export * from "./rules.ts";
export * from "./shapes.ts";
export * from "./sweep.ts";
export type * from "./types.ts";
