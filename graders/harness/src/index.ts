export * from "./assignment-machine.ts";
export * from "./grader.ts";
