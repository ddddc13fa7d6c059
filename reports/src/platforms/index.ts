export { guardLog, renderAnnotations, renderStepSummary } from "./actions.ts";
export { renderClassroom50 } from "./classroom50.ts";
export { renderGradescope } from "./gradescope.ts";
export { renderClassJunit, renderJunit } from "./junit.ts";
export { renderPrairieLearn } from "./prairielearn.ts";
