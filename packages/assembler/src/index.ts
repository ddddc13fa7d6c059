export * from "./assemble.ts";
export * from "./assembler.ts";
export * from "./assembly.ts";
export type * from "./dialect.ts";
export * from "./instruction-table.ts";
export { type Block, loadAddress, type Section } from "./layout.ts";
export { hasPastedBreak } from "./source-text.ts";
export * from "./tokens.ts";
