import { spreadsheet } from "./spreadsheet.ts";

/** One row for each mark that a regrade changed. */
export function renderChangesCsv(changes: readonly { id: string; before: string; after: string }[]): string {
  return spreadsheet([["id", "before", "after"], ...changes.map(({ id, before, after }) => [id, before, after])]);
}
