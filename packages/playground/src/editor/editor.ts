import type { Dialect } from "@asmgrade/assembler";
import type { Diagnostic } from "@asmgrade/base";
import {
  defaultKeymap,
  history,
  historyKeymap,
  indentLess,
  insertNewlineKeepIndent,
  insertTab,
  isolateHistory,
} from "@codemirror/commands";
import { setDiagnostics } from "@codemirror/lint";
import { EditorState, type Text, Transaction } from "@codemirror/state";
import {
  EditorView,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  placeholder,
  type ViewUpdate,
} from "@codemirror/view";
import type { Work } from "../model/draft.ts";
import { breakpointLines, breakpoints, breakpointsChanged, setBreakpoints } from "./breakpoints.ts";
import { dialect, highlighting, type LineMark, markedLines, markLines } from "./decorations.ts";

/** Each edit assembles the whole source on the page's thread, so a far longer one would freeze the page. */
export const MAX_SOURCE_MEGABYTES = 2;
const UNDERLINED_DIAGNOSTICS = 200;
const TAB_STOP = 8;

const KEYS = [
  { key: "Tab", run: insertTab, shift: indentLess },
  { key: "Enter", run: insertNewlineKeepIndent },
  // That key runs the program.
  ...defaultKeymap.filter(({ key }) => key !== "Mod-Enter"),
  ...historyKeymap,
];

export interface EditorListener {
  /** `deleted` is how many characters the edit took out, whatever it put in. */
  source(text: string, deleted: number): void;
  breakpoints(lines: number[]): void;
  cursor(): void;
  /** An edit was dropped, as it would have made the source too long. */
  tooLong(): void;
}

function positionOf(doc: Text, line: number, column = 1): number {
  const { from, to } = doc.line(Math.min(Math.max(line, 1), doc.lines));
  return Math.min(from + column - 1, to);
}

/** CodeMirror, in the playground's terms. */
export class Editor {
  private readonly view = new EditorView();

  constructor(private readonly listener: EditorListener) {}

  get element(): HTMLElement {
    return this.view.dom;
  }

  get cursorLine(): number {
    const { doc, selection } = this.view.state;
    return doc.lineAt(selection.main.head).number;
  }

  /** Shows another program, with an undo history of its own. */
  open(work: Work, language: Dialect): void {
    const extensions = [
      [dialect.of(language), highlighting, markedLines, breakpoints(work.breakpoints)],
      [history(), highlightSpecialChars(), highlightActiveLineGutter(), keymap.of(KEYS)],
      placeholder("Write a program here."),
      EditorState.tabSize.of(TAB_STOP),
      EditorState.transactionFilter.of((edit) => this.withinLimit(edit)),
      EditorView.contentAttributes.of({ "aria-label": "Source", "aria-describedby": "editor-keys", tabindex: "0" }),
      EditorView.updateListener.of((update) => this.report(update)),
    ];
    this.view.setState(EditorState.create({ doc: work.source, extensions }));
  }

  /** One edit, which can be undone. */
  replace(source: string): void {
    const { doc } = this.view.state;
    this.view.dispatch({
      changes: { from: 0, to: doc.length, insert: source },
      annotations: isolateHistory.of("full"),
    });
  }

  /** Shows the open program as another tab left it, and tells the listener nothing. */
  follow({ source, breakpoints: lines }: Work, { canUndo = false } = {}): void {
    const { state } = this.view;
    const insert = state.toText(source);
    this.view.dispatch({
      changes: insert.eq(state.doc) ? [] : { from: 0, to: state.doc.length, insert },
      effects: setBreakpoints.of(lines),
      annotations: [
        Transaction.remote.of(true),
        canUndo ? isolateHistory.of("full") : Transaction.addToHistory.of(false),
      ],
    });
  }

  underline(diagnostics: readonly Diagnostic[]): void {
    const { state } = this.view;
    const marks = diagnostics
      .slice(0, UNDERLINED_DIAGNOSTICS)
      .map(({ severity, line, column, length, message, help }) => ({
        severity,
        from: positionOf(state.doc, line, column),
        to: positionOf(state.doc, line, column + length),
        message: help ? `${message}; ${help}` : message,
      }));
    this.view.dispatch(setDiagnostics(state, marks));
  }

  mark(marks: readonly LineMark[]): void {
    this.view.dispatch({ effects: markLines.of(marks) });
  }

  /** Scrolls the editor alone: on a narrow screen, moving the page would take the controls from under a finger. */
  reveal(line: number): void {
    const { scrollDOM, state } = this.view;
    const { top, bottom, height } = this.view.lineBlockAt(positionOf(state.doc, line));
    const isInSight = top >= scrollDOM.scrollTop && bottom + height <= scrollDOM.scrollTop + scrollDOM.clientHeight;
    if (!isInSight) scrollDOM.scrollTop = top - scrollDOM.clientHeight / 2;
  }

  goTo(line: number, column = 1): void {
    this.view.dispatch({ selection: { anchor: positionOf(this.view.state.doc, line, column) }, scrollIntoView: true });
    this.view.focus();
  }

  private withinLimit(edit: Transaction): Transaction | [] {
    const { length, newLength } = edit.changes;
    if (newLength <= Math.max(length, MAX_SOURCE_MEGABYTES * 2 ** 20)) return edit;
    // The listener may use the editor, which is in the middle of this edit.
    queueMicrotask(() => this.listener.tooLong());
    return [];
  }

  private report({ state, startState, docChanged, selectionSet, changes, transactions }: ViewUpdate): void {
    if (transactions.some((edit) => edit.annotation(Transaction.remote))) return;
    let deleted = 0;
    changes.iterChangedRanges((from, to) => {
      deleted += to - from;
    });
    if (docChanged) this.listener.source(state.doc.toString(), deleted);
    if (breakpointsChanged(startState, state)) this.listener.breakpoints(breakpointLines(state));
    if (selectionSet && !docChanged) this.listener.cursor();
  }
}
