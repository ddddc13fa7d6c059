export * from "./catalogue.ts";
export * from "./checks.ts";
export * from "./labels.ts";
export * from "./lines.ts";
export type * from "./mistake.ts";
export * from "./numbers.ts";
export * from "./objects.ts";
export * from "./sizes.ts";
export * from "./words.ts";
