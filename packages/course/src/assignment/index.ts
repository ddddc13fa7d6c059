export * from "./assignment.ts";
export * from "./program-schema.ts";
export * from "./schemas.ts";
