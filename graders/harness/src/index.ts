export * from "./grader.ts";
export { machineOf } from "./machine.ts";
