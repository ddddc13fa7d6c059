/** Strongest first. docs/sandbox.md says what each level guarantees. */
export const ISOLATIONS = ["bubblewrap", "user", "none"] as const;

export type Isolation = (typeof ISOLATIONS)[number];

export const isRoot = (): boolean => process.getuid?.() === 0;
