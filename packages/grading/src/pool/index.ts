export { ProcessPool } from "./pool.ts";
export type { ProcessOptions } from "./protocol.ts";
export { serveParent } from "./serve.ts";
