import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";

export interface LineMark {
  line: number;
  /** Becomes the class `at-TONE`. */
  tone: string;
}

export const markLine = StateEffect.define<LineMark | undefined>();

/** The line where the run stands. An edit removes the mark until the source has been assembled again. */
export const markedLine = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(before, { effects, state: { doc }, docChanged }) {
    const effect = effects.find((candidate) => candidate.is(markLine));
    if (!effect) return docChanged ? Decoration.none : before;
    const mark: LineMark | undefined = effect.value;
    if (!mark || mark.line > doc.lines) return Decoration.none;
    return Decoration.set(Decoration.line({ class: `at at-${mark.tone}` }).range(doc.line(mark.line).from));
  },
  provide: (field) => EditorView.decorations.from(field),
});
