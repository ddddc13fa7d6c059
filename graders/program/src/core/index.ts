// All that a browser needs to run a planned suite: nothing here uses a Node API.

export { type DescribedCase, describeCase, type FailingRun, firstFailingRun } from "../explain/failure.ts";
export { gradeProgram } from "./grade-program.ts";
export { CannotStart, Program } from "./program.ts";
export { startCase } from "./start.ts";
export { type Case, type Suite, type SuiteTest, testsOf } from "./suite.ts";
