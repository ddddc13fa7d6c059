export * from "./diff.ts";
export * from "./grader.ts";
export * from "./plan.ts";
export * from "./runner.ts";
