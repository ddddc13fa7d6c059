import { posix } from "node:path";
import { decodeText, encodeText, latin1, quoted } from "@asmgrade/base";
import type { WorkFile } from "../box/workspace.ts";
import { MAX_ENTRIES, MB } from "../limits.ts";
import { copiesOfDataFiles } from "./data-files.ts";
import type { BuildFault } from "./fault.ts";
import { otherLanguageOf } from "./languages.ts";

export type SourceFile = WorkFile;

export interface Source extends SourceFile {
  /** Only for code and for the text files that it may read. */
  text?: string;
}

const MAX_FILES = MAX_ENTRIES / 4;
const MAX_MB = 32;
const MAX_PATH_BYTES = 500;
const MAX_NAME_BYTES = 255;
const SPACE = 0x20;

const CLUTTER =
  /(^|\/)(\.git|\.idea|\.vscode|\.?venv|__MACOSX|__pycache__|CMakeFiles|cmake-build-[^/]*)\/|(^|\/)(\._[^/]*|\.DS_Store)$/;
const COMPILED_NAME = /\.(o|a|so|dylib|dll|exe|class|jar|pyc|gch|pch)$/i;
/** ELF, Mach-O in both widths, and Java classes or universal binaries. */
const COMPILED_MARKS = ["\x7FELF", "\xCF\xFA\xED\xFE", "\xCE\xFA\xED\xFE", "\xCA\xFE\xBA\xBE"];
const TEXT_NAME =
  /\.([ch](c|h|pp|xx|\+\+)?|inc|def|tpp|[ly]|java|py|[cm]?js|json|sh|mk|txt|[ct]sv)$|(^|\/)(GNU)?makefile$/i;
const PYTHON_CODING = /^((?:.*\n)??[ \t]*#.*?coding[:=][ \t]*)[-\w.]+/;

/** A compiler's list of headers, which names files of the student's own computer. */
const DEPENDENCY_LIST = /^\S+\.o\b[^:\n]*:/;

export const isBinary = ({ bytes }: SourceFile): boolean => COMPILED_MARKS.includes(latin1(bytes.subarray(0, 4)));

function isCompiled(file: SourceFile): boolean {
  if (file.path.endsWith(".d") && DEPENDENCY_LIST.test(latin1(file.bytes.subarray(0, MAX_PATH_BYTES)))) return true;
  return COMPILED_NAME.test(file.path) || isBinary(file);
}

function isUsablePath(path: string): boolean {
  const fits = (text: string, bytes: number) => Buffer.byteLength(text) <= bytes;
  const isName = (name: string) => !["", ".", ".."].includes(name) && fits(name, MAX_NAME_BYTES);
  return !/\p{Cc}/u.test(path) && fits(path, MAX_PATH_BYTES) && path.split("/").every(isName);
}

function hasTooManyEntries(files: SourceFile[]): boolean {
  const entries = new Set(files.map(({ path }) => path));
  for (const path of entries) if (path.includes("/") && entries.size <= MAX_FILES) entries.add(posix.dirname(path));
  return entries.size > MAX_FILES;
}

export function withText(file: SourceFile, text: string): Source {
  return { path: file.path, bytes: encodeText(text), text, executable: file.executable || text.startsWith("#!") };
}

/** Text becomes UTF-8 with LF line ends, which every compiler reads. */
function decoded(file: SourceFile): Source {
  const isScript = latin1(file.bytes.subarray(0, 5)).includes("#!");
  const text = TEXT_NAME.test(file.path) || isScript ? decodeText(file.bytes).text : undefined;
  if (text === undefined) return file;
  return withText(file, /\.py$/i.test(file.path) ? text.replace(PYTHON_CODING, "$1utf-8") : text);
}

/** The folders that wrap the whole submission, down to one that the assignment's commands name. */
function wrapperOf(files: SourceFile[], commands: string): string {
  let wrapper = "";
  for (const folder of files[0]?.path.match(/[^/]+\//g) ?? []) {
    if (commands.includes(folder) || !files.every(({ path }) => path.startsWith(wrapper + folder))) break;
    wrapper += folder;
  }
  return wrapper;
}

/** The files to build from: nothing that was compiled elsewhere, and all text in one encoding. */
export function cleanSources(files: readonly SourceFile[], commands: string): Source[] | BuildFault {
  const kept = files
    .map((file) => ({ ...file, path: posix.normalize(file.path.replaceAll("\\", "/")) }))
    .filter((file) => !CLUTTER.test(file.path) && !isCompiled(file) && isUsablePath(file.path))
    .sort((a, b) => (a.path < b.path ? -1 : 1));
  const bytes = kept.reduce((sum, file) => sum + file.bytes.length, 0);
  if (bytes > MAX_MB * MB || hasTooManyEntries(kept)) {
    const limits = `${MAX_MB} MB in ${MAX_FILES} files and folders`;
    const message = `The submission is over the limit of ${limits}. Hand in only the sources.`;
    return { kind: "limit", message, needsReview: true };
  }
  const wrapper = wrapperOf(kept, commands);
  const sources = kept.map((file) => decoded({ ...file, path: file.path.slice(wrapper.length) }));
  return [...sources, ...copiesOfDataFiles(sources, wrapper).filter(({ path }) => isUsablePath(path))];
}

export function noProgram(files: readonly SourceFile[]): BuildFault {
  const compiled = files.find(isCompiled);
  const unusable = files.find(({ path }) => !isUsablePath(posix.normalize(path)));
  const other = files.find(({ path }) => otherLanguageOf(path));
  const notes = [
    "No program was found. Hand in C, C++ or Java source with a main function, a Python or JavaScript program, or a Makefile.",
    other && `${quoted(other.path)} looks like ${otherLanguageOf(other.path)}, which is not built without a Makefile.`,
    compiled && `Compiled files, such as ${quoted(compiled.path)}, are not used.`,
    unusable && `Rename ${quoted(unusable.path)}: no file can have that name here.`,
  ];
  const needsReview = files.some(({ bytes }) => bytes.some((byte) => byte > SPACE));
  return { kind: "no-program", message: notes.filter(Boolean).join(" "), needsReview };
}
