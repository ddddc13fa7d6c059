export * from "./codec.ts";
export * from "./image.ts";
export * from "./object-file.ts";
