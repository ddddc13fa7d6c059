// For the pages' own scripts, which run in the browser.

/** An element that the page's template is known to hold. */
export function find<Found extends HTMLElement = HTMLElement>(parent: ParentNode, selector: string): Found {
  const found = parent.querySelector<Found>(selector);
  if (!found) throw new Error(`the page has no ${selector}`);
  return found;
}

export function findAll<Found extends HTMLElement = HTMLElement>(parent: ParentNode, selector: string): Found[] {
  return [...parent.querySelectorAll<Found>(selector)];
}

export function pageData<Data>(): Data {
  return JSON.parse(find(document, "#page-data").textContent);
}
