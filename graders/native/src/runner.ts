import type { NativeSettings } from "@asmgrade/course/assignment";
import type { SubmissionContents } from "@asmgrade/course/submissions";
import { decodeBytes, quoted } from "@asmgrade/formats";
import type { Notice, TestDetail } from "@asmgrade/harness/result";
import {
  type BuildFault,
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

export type Built = { notices: Notice[] } & ({ runner: Runner; fault?: undefined } | { fault: BuildFault });

async function sourcesOf({ files, refused }: SubmissionContents): Promise<{ files: SourceFile[]; notices: Notice[] }> {
  const notices: Notice[] = refused.map(({ path, reason }) => ({ message: reason, file: path, needsReview: true }));
  const sources: SourceFile[] = [];
  for (const file of files) {
    const { path, size, executable } = file;
    if (size <= MAX_FILE_MB * 2 ** 20) sources.push({ path, executable, bytes: await file.read() });
    else notices.push({ message: `${quoted(path)} is over ${MAX_FILE_MB} MB, so it was left out.`, file: path });
  }
  return { files: sources, notices };
}

export async function build(
  contents: SubmissionContents,
  { commands, limits }: NativeSettings,
  options: Pick<BuildOptions, "isolation" | "hiddenPaths">,
): Promise<Built> {
  const { files, notices } = await sourcesOf(contents);
  const { program, fault } = await buildProgram(files, { ...options, commands });
  if (!program) return { notices, fault };
  const typed = { build: program.buildCommand, run: program.command };
  const runner: Runner = {
    run: (request) => program.run({ ...request, limits }),
    replay: (request, show) => replayCommand(typed, request, show),
    dispose: () => program.dispose(),
  };
  return { notices, runner };
}

/** A block for a test's detail, cut to a readable length; none when there is nothing to show. */
export function textBlock(title: string, content: Uint8Array | string): NonNullable<TestDetail["texts"]> {
  const text = typeof content === "string" ? content : decodeBytes(content);
  if (text.trim() === "") return [];
  return [{ title, text: text.length > TEXT_SHOWN ? `${text.slice(0, TEXT_SHOWN)}\n[cut short]\n` : text }];
}
