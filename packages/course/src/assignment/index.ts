export type { AssemblerDefinition } from "./assembler-schema.ts";
export * from "./assignment.ts";
export type { NativeSettings } from "./native-schema.ts";
export * from "./program-schema.ts";
export * from "./schemas.ts";
export type { SimulatorDefinition } from "./simulator-schema.ts";
export type { TranslationDefinition } from "./translation-schema.ts";
