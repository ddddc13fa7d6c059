export type * from "./detail.ts";
export * from "./model.ts";
export * from "./student-view.ts";
