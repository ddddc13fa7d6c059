export { readDeadline } from "./deadline.ts";
export { type Override, type ReviewFlag, readOverrides } from "./overrides.ts";
export { type LatePenalty, type Ruling, rulingsFor } from "./rulings.ts";
