export type * from "./detail.ts";
export { HINT_LEVELS, hintsShow } from "./hints.ts";
export * from "./model.ts";
export * from "./student-view.ts";
