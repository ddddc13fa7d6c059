/** The generators of tests, each loaded on first use. The students' self-check never imports this file. */
export const GENERATORS = {
  assembler: async () => (await import("@asmgrade/assembler-grader/generators")).sourceFeatures,
  simulator: async () => (await import("@asmgrade/simulator-grader/generators")).programGenerators,
};

export type Generators = typeof GENERATORS;
