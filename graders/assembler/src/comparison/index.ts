export * from "./compare.ts";
export * from "./describe.ts";
export type * from "./finding.ts";
export * from "./output.ts";
export * from "./reference.ts";
export { symbolsOf } from "./symbols.ts";
