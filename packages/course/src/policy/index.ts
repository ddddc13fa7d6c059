export { type Deadline, readDeadline } from "./deadline.ts";
export { type JoinedClass, joinRoster } from "./join.ts";
export { type Doubt, type Override, readOverrides } from "./overrides.ts";
export { type Roster, readRoster } from "./roster.ts";
export { type LatePenalty, type Ruling, rulingsFor } from "./rulings.ts";
export type { Student } from "./students.ts";
