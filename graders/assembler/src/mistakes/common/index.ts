export * from "./checks.ts";
export * from "./labels.ts";
export * from "./lines.ts";
export * from "./mistake.ts";
export * from "./numbers.ts";
export * from "./objects.ts";
export * from "./sizes.ts";
export * from "./words.ts";
