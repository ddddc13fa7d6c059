export * from "./groups.ts";
export * from "./judge.ts";
export * from "./round.ts";
