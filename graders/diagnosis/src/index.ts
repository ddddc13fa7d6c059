export { type Diagnostician, diagnosticianFor, type Report } from "./diagnose.ts";
export type { Behaviour, Observation, Task } from "./evidence.ts";
export { habitsIn } from "./hand-translation.ts";
