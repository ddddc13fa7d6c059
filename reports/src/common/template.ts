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

let engine: typeof Handlebars | undefined;

function newEngine(): typeof Handlebars {
  const created = Handlebars.create();
  created.registerHelper({ prose });
  return created;
}

/**
 * A precompiled template as a function, set up on first use.
 * Values are escaped, except `Markup`, which is how one template's result goes into another.
 */
export function template(specification: TemplateSpecification): (view: object) => Markup {
  let render: Handlebars.TemplateDelegate<object> | undefined;
  return (view) => {
    engine ??= newEngine();
    render ??= engine.template(specification);
    return trusted(render(view));
  };
}
