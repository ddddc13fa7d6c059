import { type Dialect, highlight } from "@asmgrade/assembler";
import { Facet, RangeSetBuilder, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, ViewPlugin, type ViewUpdate } from "@codemirror/view";

const LONGEST_COLOURED_LINE = 2000;

export const dialect = Facet.define<Dialect, Dialect | undefined>({ combine: ([first]) => first });

function colourVisibleLines({ state, viewport }: EditorView): DecorationSet {
  const marks = new RangeSetBuilder<Decoration>();
  const language = state.facet(dialect);
  const last = state.doc.lineAt(viewport.to).number;
  for (let number = state.doc.lineAt(viewport.from).number; number <= last; number++) {
    const line = state.doc.line(number);
    if (line.length > LONGEST_COLOURED_LINE) continue;
    let from = line.from;
    for (const [kind, { length }] of language ? highlight(line.text, language) : []) {
      if (kind !== "plain" && length > 0) marks.add(from, from + length, Decoration.mark({ class: `t-${kind}` }));
      from += length;
    }
  }
  return marks.finish();
}

/** Colours by the machine's own reading of each line, so that the editor and the assembler always agree. */
export const highlighting = ViewPlugin.fromClass(
  class {
    marks: DecorationSet;

    constructor(view: EditorView) {
      this.marks = colourVisibleLines(view);
    }

    update({ view, docChanged, viewportChanged }: ViewUpdate): void {
      if (docChanged || viewportChanged) this.marks = colourVisibleLines(view);
    }
  },
  { decorations: ({ marks }) => marks },
);

export interface LineMark {
  line: number;
  /** Becomes the class `at-TONE`. */
  tone: string;
}

export const markLines = StateEffect.define<readonly LineMark[]>();

/** Where the run stands, or where the tests point. An edit removes the marks until the source is assembled again. */
export const markedLines = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(before, { effects, state: { doc }, docChanged }) {
    const effect = effects.find((candidate) => candidate.is(markLines));
    if (!effect) return docChanged ? Decoration.none : before;
    const marks: readonly LineMark[] = effect.value;
    const ranges = marks
      .filter(({ line }) => line <= doc.lines)
      .map(({ line, tone }) => Decoration.line({ class: `at at-${tone}` }).range(doc.line(line).from));
    return Decoration.set(ranges, true);
  },
  provide: (field) => EditorView.decorations.from(field),
});
