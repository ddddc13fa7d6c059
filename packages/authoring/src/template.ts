import Handlebars from "handlebars/runtime";

/** Fills a precompiled template. These make no HTML, so they take their values with `{{{three}}}` braces. */
export function filled(specification: TemplateSpecification, view: object): string {
  return Handlebars.template(specification)(view);
}
