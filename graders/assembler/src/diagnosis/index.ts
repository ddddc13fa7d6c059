export type { Mistake } from "../mistakes/common/index.ts";
export { type Diagnostician, diagnosticianFor } from "./diagnose.ts";
export { repeatedMistakesIn } from "./hand-translation.ts";
export type { Behaviour, Observation, Task } from "./observation.ts";
