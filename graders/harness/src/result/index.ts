export type * from "./detail.ts";
export * from "./model.ts";
export * from "./review.ts";
export * from "./stored-view.ts";
export * from "./student-view.ts";
