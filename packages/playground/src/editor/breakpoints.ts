import { unique } from "@asmgrade/base";
import {
  type ChangeSet,
  type EditorState,
  type Extension,
  type Line,
  RangeSet,
  StateEffect,
  StateField,
} from "@codemirror/state";
import { type BlockInfo, type EditorView, GutterMarker, gutter, keymap, lineNumbers } from "@codemirror/view";

class Dot extends GutterMarker {
  override elementClass = "breakpoint";
}

const DOT = new Dot();
const toggle = StateEffect.define<number>();
/** Puts the breakpoints on these lines alone. */
export const setBreakpoints = StateEffect.define<readonly number[]>();

function startsOfLines({ doc }: EditorState, lines: readonly number[]): number[] {
  return lines.filter((line) => line >= 1 && line <= doc.lines).map((line) => doc.line(line).from);
}

function startsOf(state: EditorState, positions: readonly number[]): number[] {
  return unique(positions.map((position) => state.doc.lineAt(position).from)).sort((a, b) => a - b);
}

function survives(changes: ChangeSet, { from, to }: Line): boolean {
  let isRemoved = false;
  changes.iterChangedRanges((start, end) => {
    isRemoved ||= start < end && start <= from && end >= to;
  });
  return !isRemoved;
}

/** Where each marked line starts. A mark moves with its line's text, and goes when all of that does. */
const marked = StateField.define<number[]>({
  create: () => [],
  update(before, { changes, effects, state, startState, docChanged }) {
    const moved = () =>
      before
        .filter((start) => survives(changes, startState.doc.lineAt(start)))
        .map((start) => changes.mapPos(start, 1));
    let starts = docChanged ? startsOf(state, moved()) : before;
    for (const { value } of effects.filter((effect) => effect.is(toggle))) {
      starts = starts.includes(value) ? starts.filter((start) => start !== value) : startsOf(state, [...starts, value]);
    }
    const lines = effects.findLast((effect) => effect.is(setBreakpoints))?.value;
    return lines ? startsOfLines(state, lines) : starts;
  },
});

function toggleBreakpoint(view: EditorView, position = view.state.selection.main.head): boolean {
  view.dispatch({ effects: toggle.of(view.state.doc.lineAt(position).from) });
  return true;
}

export function breakpointLines(state: EditorState): number[] {
  return state.field(marked).map((start) => state.doc.lineAt(start).number);
}

export function breakpointsChanged(before: EditorState, after: EditorState): boolean {
  return before.field(marked) !== after.field(marked);
}

/** Line numbers and a margin, in both of which a click sets a breakpoint. */
export function breakpoints(lines: readonly number[]): Extension {
  const domEventHandlers = { mousedown: (view: EditorView, { from }: BlockInfo) => toggleBreakpoint(view, from) };
  return [
    marked.init((state) => startsOfLines(state, lines)),
    gutter({
      class: "breakpoint-margin",
      markers: ({ state }) => RangeSet.of(state.field(marked).map((start) => DOT.range(start))),
      renderEmptyElements: true,
      domEventHandlers,
    }),
    lineNumbers({ domEventHandlers }),
    keymap.of([{ key: "F9", run: (view) => toggleBreakpoint(view) }]),
  ];
}
