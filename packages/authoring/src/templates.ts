import type { Assignment } from "@asmgrade/course/assignment";
import Handlebars from "handlebars/runtime";

/** Fills a precompiled template. These make no HTML, so they take their values with `{{{three}}}` braces. */
export function filled(specification: TemplateSpecification, view: object): string {
  return Handlebars.template(specification)(view);
}

/** For the templates of both exports: whether a submission is built and run on the host, which then needs compilers. */
export function runsNativePrograms({ definition }: Assignment): boolean {
  return definition.grader === "assembler" || definition.grader === "simulator";
}
