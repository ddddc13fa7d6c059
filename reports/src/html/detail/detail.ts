import { bounded, splitLines } from "@asmgrade/base";
import type { Diagnosis, DiffLine, TestDetail, WordDifference } from "@asmgrade/harness/result";
import { type EditRow, type Suspect, suspectsOf } from "../../common/suspects.ts";
import { filled, type Markup } from "../../common/template.ts";
import { clipped, place } from "../../common/text.ts";
import detailTemplate from "./detail.hbs";
import diagnosisTemplate from "./diagnosis.hbs";
import editTemplate from "./edit.hbs";

const WORDS_SHOWN = 20;
const DIFF_LINES = 200;
const TEXT_LIMIT = 10_000;
/** A longer text starts folded. */
const OPEN_TEXT_LINES = 15;
const DIFF_SIGNS = { same: " ", expected: "−", actual: "+", gap: "…" };

function wordView(word: WordDifference) {
  return { ...word, fields: word.fields.map((field) => ({ ...field, differs: field.expected !== field.actual })) };
}

function diffView(diff: readonly DiffLine[]) {
  const { shown, more } = bounded(diff, DIFF_LINES);
  return { lines: shown.map((line) => ({ ...line, sign: DIFF_SIGNS[line.kind] })), more };
}

function textView({ title, text }: { title: string; text: string }) {
  const shown = clipped(text, TEXT_LIMIT);
  return { title, text: shown, open: splitLines(shown).length <= OPEN_TEXT_LINES };
}

/** Why a test did not pass. A student's page adds what needs the source: a link into it, and the run. */
export function renderDetail(detail: TestDetail, fromSource: { link?: string; run?: Markup } = {}): Markup {
  const { shown, more } = bounded(detail.words ?? [], WORDS_SHOWN);
  return filled(detailTemplate, {
    ...detail,
    ...fromSource,
    place: detail.lines?.length ? place(detail) : undefined,
    words: shown.map(wordView),
    moreWords: more,
    diff: detail.diff?.length ? diffView(detail.diff) : undefined,
    texts: detail.texts?.map(textView),
  });
}

/** A repair's before and after. */
export function renderEdit(rows: readonly EditRow[]): Markup | undefined {
  return rows.length > 0 ? filled(editTemplate, { rows }) : undefined;
}

/** What follows a diagnosis's message: its places, its smallest input and its hint. A student's page adds the source. */
export function renderEvidence(
  diagnosis: Diagnosis,
  fromSource?: (suspect: Suspect) => { link?: string; excerpt?: Markup },
): Markup {
  const suspects = suspectsOf(diagnosis).map((suspect) => ({
    ...suspect,
    ...fromSource?.(suspect),
    place: place({ file: diagnosis.file, lines: suspect.lines }),
    edit: renderEdit(suspect.edit),
  }));
  return filled(diagnosisTemplate, { ...diagnosis, suspects });
}
