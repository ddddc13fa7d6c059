export { printable } from "../common/text.ts";
export { renderCheck } from "./check.ts";
export { renderDiagnostics } from "./diagnostics.ts";
export { expandTabs } from "./layout.ts";
export { type Paint, paint, type Style } from "./paint.ts";
export { renderSummary } from "./summary.ts";
