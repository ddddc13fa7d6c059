export { type AdjustedMark, type Adjustment, applyPolicy, type Mark, type Policy } from "./adjust.ts";
export { changedMarks, type MarkChange } from "./changes.ts";
export { type Deadline, readDeadline } from "./deadline.ts";
export { DeadlineSchema, type DeadlineSpec } from "./deadline-schema.ts";
export { type JoinedClass, joinRoster } from "./join.ts";
export { type Override, readOverrides } from "./overrides.ts";
export { type Roster, readRoster, type Student } from "./roster.ts";
