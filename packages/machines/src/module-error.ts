/** What an instructor's module threw while it ran an instruction. */
export class ModuleError extends Error {}
