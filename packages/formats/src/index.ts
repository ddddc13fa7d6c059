export * from "./diagnostic.ts";
export * from "./input-error.ts";
export * from "./numbers.ts";
export * from "./suggest.ts";
export * from "./text.ts";
