import { decodeBytes, quoted } from "@asmgrade/base";
import type { NativeSettings } from "@asmgrade/course/assignment";
import { documentWarning, type SubmissionContents, wasDocumentSource } from "@asmgrade/course/submissions";
import type { Notice, TestDetail } from "@asmgrade/harness/result";
import type { Marks } from "@asmgrade/harness/scoring";
import {
  type BuildFault,
  type BuildNote,
  type BuildOptions,
  buildProgram,
  type RunRequest,
  type RunResult,
  type SourceFile,
} from "@asmgrade/sandbox";
import { replayCommand } from "./replay.ts";

const MAX_FILE_MB = 32;
const TEXT_SHOWN = 4000;

/** A student's built program, under the assignment's limits. */
export interface Runner {
  run(request: RunRequest): Promise<RunResult>;
  /** A shell command that repeats a run in the submission's folder, followed by `show`. */
  replay(request: RunRequest, show?: string): string;
  dispose(): Promise<void>;
}

export type Built = {
  /** What there is to say of the build and the runs, given the mark. Throws if the host can no longer be trusted. */
  noticesFor(mark: Pick<Marks, "score" | "maxScore">): Promise<Notice[]>;
} & ({ runner: Runner; fault?: undefined } | { fault: BuildFault });

function noticeOf({ reviewIf, ...notice }: BuildNote, { score, maxScore }: Pick<Marks, "score" | "maxScore">): Notice {
  if (score === maxScore) return notice;
  if (reviewIf === "lost-points") return { ...notice, needsReview: true, holdsMark: true };
  return reviewIf === "zero" && score === 0 ? { ...notice, needsReview: true } : notice;
}

async function sourcesOf({ files }: SubmissionContents): Promise<{ files: SourceFile[]; notes: BuildNote[] }> {
  const notes: BuildNote[] = [];
  const sources: SourceFile[] = [];
  for (const file of files) {
    const { path, size, executable } = file;
    if (wasDocumentSource(file)) notes.push({ message: documentWarning(file), file: path, reviewIf: "zero" });
    if (size <= MAX_FILE_MB * 2 ** 20) sources.push({ path, executable, bytes: await file.read() });
    else
      notes.push({
        message: `${quoted(path)} is over ${MAX_FILE_MB} MB, so it was left out.`,
        file: path,
        reviewIf: "zero",
      });
  }
  return { files: sources, notes };
}

export async function build(
  contents: SubmissionContents,
  { commands, limits }: NativeSettings,
  options: Pick<BuildOptions, "isolation" | "hiddenPaths">,
): Promise<Built> {
  const refusals = contents.refused.map(({ path, reason }) => ({ message: reason, file: path, needsReview: true }));
  const { files, notes: fileNotes } = await sourcesOf(contents);
  const { program, runtime, fault, notes } = await buildProgram(files, { ...options, commands });
  const noticesFor: Built["noticesFor"] = async (mark) => {
    await runtime?.requireWorking();
    return [...refusals, ...[...fileNotes, ...notes, ...(runtime?.notes ?? [])].map((note) => noticeOf(note, mark))];
  };
  if (!program) return { noticesFor, fault };
  const typed = { build: program.buildCommand, run: program.command };
  const runner: Runner = {
    run: (request) => runtime.run({ ...request, limits }),
    replay: (request, show) => replayCommand(typed, request, show),
    dispose: () => program.dispose(),
  };
  return { noticesFor, runner };
}

/** A block for a test's detail, cut to a readable length; none when there is nothing to show. */
export function textBlock(title: string, content: Uint8Array | string): NonNullable<TestDetail["texts"]> {
  const text = typeof content === "string" ? content : decodeBytes(content);
  if (text.trim() === "") return [];
  return [{ title, text: text.length > TEXT_SHOWN ? `${text.slice(0, TEXT_SHOWN)}\n[cut short]\n` : text }];
}
