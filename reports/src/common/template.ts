import Handlebars from "handlebars/runtime";

export type Markup = Handlebars.SafeString;

/** Only for markup of our own making, in which all text has been through `escapeHtml`. */
export function trusted(html: string): Markup {
  return new Handlebars.SafeString(html);
}

export function escapeHtml(text: string): string {
  return Handlebars.escapeExpression(text);
}

/** `{{prose message}}`: a sentence, with what it quotes in backticks set as code. */
function prose(text: string | undefined): Markup {
  return trusted(escapeHtml(text ?? "").replace(/&#x60;([^\n]{1,400}?)&#x60;/g, "<code>$1</code>"));
}

const templates = new Map<TemplateSpecification, Handlebars.TemplateDelegate<object>>();

/**
 * Fills a precompiled template, which is set up on first use.
 * Values are escaped, except `Markup`, which is how one template's result goes into another.
 */
export function filled(specification: TemplateSpecification, view: object): Markup {
  const template = templates.get(specification) ?? Handlebars.template(specification);
  templates.set(specification, template);
  return trusted(template(view, { helpers: { prose } }));
}
