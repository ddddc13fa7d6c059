export * from "./codec.ts";
export * from "./diagnostic.ts";
export * from "./image.ts";
export * from "./input-error.ts";
export * from "./numbers.ts";
export * from "./object-file.ts";
export * from "./suggest.ts";
export * from "./text.ts";
