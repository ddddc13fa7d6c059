export { readDeadline } from "./deadline.ts";
export type { LatePenalty } from "./lateness.ts";
export { type Override, type ReviewFlag, readOverrides } from "./overrides.ts";
export { type Ruling, rulingsFor } from "./rulings.ts";
