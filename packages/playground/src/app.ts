import { type DecodedText, decodeText, InputError, quoted } from "@asmgrade/base";
import { suspicions } from "@asmgrade/reports/suspects";
import { Checker } from "./checking/checker.ts";
import type { LineMark } from "./editor/decorations.ts";
import { Editor, MAX_SOURCE_MEGABYTES } from "./editor/editor.ts";
import type { Radix } from "./model/cells.ts";
import { dataStart, writeOutOfSight } from "./model/memory-window.ts";
import { Session } from "./model/session.ts";
import { statusOf } from "./model/status.ts";
import type { Occasion, Version } from "./model/versions.ts";
import type { Workspace } from "./model/workspace.ts";

const TYPING_PAUSE_MILLISECONDS = 200;

export type Tab = "tests" | "machine" | "pass1" | "pass2" | "instructions";

/** How things are shown. None of it outlives the page. */
interface Display {
  tab: Tab;
  radix: Radix;
  /** The first word shown; the program's data until somebody or some step moves it. */
  memoryAt?: number;
  format?: string;
  /** How many lines pass 1 has read; all of them unless the slider is moved. */
  linesRead?: number;
  showsVersions?: boolean;
  /** About the last thing that the person did. */
  notice?: { text: string; isError: boolean };
}

/** Joins the editor, the models and the views. Every action of a person's goes through `act`. */
export class App {
  readonly session: Session;
  readonly checker = new Checker(() => this.showFindings());
  readonly display: Display;
  readonly editor = new Editor({
    source: (source, deleted) => this.typed(source, deleted),
    breakpoints: (breakpoints) => this.workspace.draft.change({ breakpoints }),
    cursor: () => this.draw(),
    tooLong: () =>
      this.complain(`That would take the source over the limit of ${MAX_SOURCE_MEGABYTES} MB, so it was left out.`),
  });
  private pendingAssembly: ReturnType<typeof setTimeout> | undefined;

  constructor(
    readonly workspace: Workspace,
    private readonly paint: (app: App) => void,
  ) {
    this.session = new Session(workspace, () => this.follow());
    this.display = { tab: workspace.assignment?.suite ? "tests" : "machine", radix: "hex" };
  }

  get memoryAt(): number {
    return this.display.memoryAt ?? dataStart(this.session.program.assembly);
  }

  draw(): void {
    this.paint(this);
  }

  act(action: () => void): void {
    if (this.pendingAssembly !== undefined) this.assemble();
    this.display.notice = undefined;
    try {
      action();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.display.notice = { text: error.message, isError: true };
    }
    this.markLines();
    this.draw();
  }

  show(changes: Partial<Display>): void {
    this.act(() => Object.assign(this.display, changes));
  }

  /** An action that moves the run, after which the page shows where it stands. */
  drive(command: (session: Session) => void): void {
    this.act(() => {
      command(this.session);
      this.display.tab = "machine";
    });
    this.follow();
  }

  /** An action that changes which machine or program is open. */
  open(choose: (workspace: Workspace) => void = () => {}): void {
    this.act(() => {
      choose(this.workspace);
      this.editor.open(this.workspace.work, this.workspace.machine.dialect);
      this.display.memoryAt = undefined;
      this.session.loaded = undefined;
      this.checker.forget();
      this.assemble();
    });
  }

  replaceSource(source: string, occasion: Occasion, what: string): void {
    const isKept = this.workspace.draft.keepVersion(occasion);
    this.editor.replace(source);
    this.show({ notice: { text: isKept ? `${what} What was there is under Versions.` : what, isError: false } });
  }

  removeVersion(version: Version): void {
    this.workspace.draft.versions.remove(version);
    this.catchUp();
  }

  /** Meets a change that another tab has made, which must cost this one no run, result or undo history. */
  catchUp(): void {
    const { workspace, session } = this;
    const before = workspace.work;
    workspace.catchUp(session.hasRun);
    if (JSON.stringify(workspace.work) !== JSON.stringify(before)) {
      this.editor.follow(workspace.work);
      if (workspace.work.source !== before.source) this.assemble();
      else if (!session.hasRun && !session.loaded) session.reset();
      this.markLines();
    }
    this.draw();
  }

  takeOtherTabs(): void {
    this.act(() => {
      this.workspace.draft.takeOtherTabs();
      this.editor.follow(this.workspace.work, { canUndo: true });
      this.assemble();
    });
  }

  async openFile(file: File): Promise<void> {
    const name = quoted(file.name);
    const decoded: DecodedText =
      file.size > MAX_SOURCE_MEGABYTES * 2 ** 20
        ? { notText: `over the limit of ${MAX_SOURCE_MEGABYTES} MB` }
        : decodeText(new Uint8Array(await file.arrayBuffer()), this.workspace.machine.dialect);
    if (decoded.text !== undefined) return this.replaceSource(decoded.text, "open", `Opened ${name}.`);
    this.complain(`${name} is ${decoded.notText}. Choose a source in plain text.`);
  }

  checkOrStop(): void {
    const { assignment, fileName: file, work } = this.workspace;
    this.act(() => {
      if (this.checker.isRunning) this.checker.stop();
      else if (assignment?.suite)
        this.checker.start({ assignment, suite: assignment.suite, file, source: work.source });
    });
  }

  private complain(text: string): void {
    this.show({ notice: { text, isError: true } });
  }

  private typed(source: string, deleted: number): void {
    this.workspace.draft.edit(source, deleted);
    this.session.interrupt();
    clearTimeout(this.pendingAssembly);
    this.pendingAssembly = setTimeout(() => this.show({}), TYPING_PAUSE_MILLISECONDS);
  }

  private assemble(): void {
    clearTimeout(this.pendingAssembly);
    this.pendingAssembly = undefined;
    this.display.linesRead = undefined;
    this.session.assemble();
    this.editor.underline(this.session.program.assembly.diagnostics);
  }

  /** The lines that the tests' advice points to, while that is in sight and the source is as they found it. */
  private get suspectLines(): LineMark[] {
    const { last } = this.checker;
    const isCurrent = this.display.tab === "tests" && last?.source === this.workspace.work.source;
    const diagnoses = (isCurrent && last.checked?.diagnoses) || [];
    return [...suspicions(diagnoses)].map(([line, tone]) => ({ line, tone }));
  }

  private markLines(): void {
    const { line, tone } = statusOf(this.session);
    const suspects = this.suspectLines;
    this.editor.mark(suspects.length > 0 || line === undefined ? suspects : [{ line, tone }]);
  }

  private showFindings(): void {
    const likeliest = this.suspectLines.find(({ tone }) => tone === "likeliest");
    if (likeliest) this.editor.reveal(likeliest.line);
    this.markLines();
    this.draw();
  }

  /** Brings the run's line, and the word that it last wrote, into sight. */
  private follow(): void {
    const { run, recentSteps } = this.session;
    const written = run && writeOutOfSight(run.cpu.memory, this.memoryAt, recentSteps);
    if (written !== undefined) this.display.memoryAt = written;
    const { line } = statusOf(this.session);
    if (line !== undefined) this.editor.reveal(line);
    this.markLines();
    this.draw();
  }
}
