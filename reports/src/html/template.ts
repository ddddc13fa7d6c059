import Handlebars from "handlebars/runtime";

/**
 * A precompiled template as a function, set up on first use.
 * Values are escaped, except `Markup`, which is how one template's result goes into another.
 */
export function template<View>(specification: TemplateSpecification): (view: View) => Markup {
  let render: Handlebars.TemplateDelegate<View> | undefined;
  return (view) => {
    render ??= Handlebars.template<View>(specification);
    return trusted(render(view));
  };
}

export type Markup = Handlebars.SafeString;

/** Only for HTML of our own making, in which all text has been through `escapeHtml`. */
export function trusted(html: string): Markup {
  return new Handlebars.SafeString(html);
}

export function escapeHtml(text: string): string {
  return Handlebars.escapeExpression(text);
}
