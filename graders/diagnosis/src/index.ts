export { type Diagnostician, diagnosticianFor } from "./diagnose.ts";
export type { Behaviour, Observation, Task } from "./evidence.ts";
export { habitsIn } from "./hand-translation.ts";
export type { Mistake } from "./mistakes/common/index.ts";
