export { printable } from "../common/text.ts";
export { renderCheck } from "./check.ts";
export { renderDiagnostics } from "./diagnostics.ts";
export { expandTabs, type Paint, paint, type Style } from "./layout.ts";
export { renderSummary } from "./summary.ts";
