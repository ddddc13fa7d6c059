import type { Layout } from "./layout.ts";

export const LAYOUTS: readonly Layout[] = [];
