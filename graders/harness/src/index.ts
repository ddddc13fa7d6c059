export * from "./assignment-machine.ts";
export * from "./class-runner.ts";
export * from "./grader.ts";
export * from "./report-paths.ts";
