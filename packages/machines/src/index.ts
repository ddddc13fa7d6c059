export { holds } from "./conditions.ts";
export * from "./configure.ts";
export * from "./display.ts";
export type * from "./machine.ts";
export { ModuleError } from "./module-error.ts";
export * from "./registry.ts";
export * from "./start.ts";
