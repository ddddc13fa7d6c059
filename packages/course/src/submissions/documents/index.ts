import { posix } from "node:path";
import { decodeText, encodeText, InputError, quoted } from "@asmgrade/base";
import { asBuffer, isZip, listingOf } from "../archives/open.ts";
import { isDamage, Refusal } from "../entry.ts";
import { Allowance, LIMITS, MIB } from "../limits.ts";
import type { SubmittedFile } from "../submission.ts";
import type { Found } from "../walk.ts";

/** Word's web version numbers the part. */
const WORD_BODY = /^word[/\\]document\d*\.xml$/i;
const RTF = /^(\xEF\xBB\xBF)?\{\\rtf/;
const OLD_WORD = "\xD0\xCF\x11\xE0";

/** Whether a file that starts so is, or may be, a document that can be read. */
function mayBeDocument(bytes: Buffer): boolean {
  return RTF.test(bytes.toString("latin1", 0, 8)) || (isZip(bytes) && bytes.includes("word/document"));
}

async function textOfDocx(bytes: Buffer, allowance: Allowance): Promise<string | undefined> {
  const { members } = await listingOf(bytes, allowance, {}).catch((error) => {
    throw error instanceof Refusal && error.cause ? error.cause : error;
  });
  const body = members.find(({ name }) => WORD_BODY.test(name));
  if (body?.kind !== "file") return undefined;
  if (body.size > LIMITS.documentBytes) throw new Refusal(`is over ${LIMITS.documentBytes / MIB} MiB when unpacked.`);
  const { textOfWordXml } = await import("./docx.ts");
  return textOfWordXml(decodeText(await body.read()).text ?? "");
}

/**
 * The text of a rich-text or Word document, known by its content, or undefined for any other file. Throws a `Refusal`
 * if it is damaged, past a limit, or of a kind that cannot be read.
 */
export async function textOfDocument(bytes: Buffer, allowance: Allowance): Promise<string | undefined> {
  const start = bytes.toString("latin1", 0, 8);
  if (start.startsWith(OLD_WORD)) throw new Refusal("is a Word document in the old format, or one with a password.");
  try {
    if (isZip(bytes)) return await textOfDocx(bytes, allowance);
    if (!RTF.test(start)) return undefined;
    return await (await import("./rtf.ts")).textOfRtf(bytes.subarray(start.indexOf("{")));
  } catch (cause) {
    if (cause instanceof Refusal || !(cause instanceof InputError || isDamage(cause))) throw cause;
    throw new Refusal("is a damaged document.", { cause });
  }
}

const DOCUMENT_NAME = /(?<=[^/])\.(rtf|doc[xm]?)$/i;
const SOURCE_NAME = /[^/]\.[a-z][a-z+]{0,3}$|(^|\/)(gnu)?makefile$/i;
/** A file of another name is looked into up to this size. */
const LARGEST_DISGUISED = MIB;
/** A file up to this size is kept once it has been looked into, so that it is read only once. */
const LARGEST_KEPT = 64 * 1024;
const NEXT_STEP = "Hand in your work as plain text.";

/** Whether it came as a document, but under the name of a source: `main.c.rtf`, or rich text saved as `main.c`. */
export function wasDocumentSource({ path, document }: SubmittedFile): boolean {
  return document !== undefined && !DOCUMENT_NAME.test(path);
}

/** Why a person should look before a failure of this file's text is held against the student. */
export function documentWarning({ path, document = path }: SubmittedFile): string {
  return `${quoted(document)} is a word processor's document. Its text was read, but may not be just what was typed. ${NEXT_STEP}`;
}

/** `main.c.rtf` is `main.c`, unless it is only a print-out of a file that was handed in too. */
function nameFor(path: string, names: ReadonlySet<string>): string {
  const inner = path.replace(DOCUMENT_NAME, "");
  return SOURCE_NAME.test(inner) && !names.has(posix.basename(inner).toLowerCase()) ? inner : path;
}

async function textOf(file: SubmittedFile, allowance: Allowance): Promise<string | undefined> {
  if (file.size > LIMITS.documentBytes) {
    throw new Refusal(`is larger than ${LIMITS.documentBytes / MIB} MiB, the limit for a document.`);
  }
  allowance.spendBytes(file.size);
  const bytes = asBuffer(await file.read());
  const text = await textOfDocument(bytes, allowance);
  if (text?.trim() === "") throw new Refusal("holds no text, and a picture of text cannot be read.");
  if (text !== undefined || !DOCUMENT_NAME.test(file.path)) return text;
  const plain = decodeText(bytes).text;
  if (plain === undefined) throw new Refusal("is damaged, or is not the kind of document that its name says.");
  return plain;
}

/** The file, and whether its name or its first bytes are a document's. */
async function examined(file: SubmittedFile): Promise<{ file: SubmittedFile; isDocument: boolean }> {
  if (DOCUMENT_NAME.test(file.path)) return { file, isDocument: true };
  if (file.size > LARGEST_DISGUISED) return { file, isDocument: false };
  const reading = file.read();
  // A file that cannot be read is a failure only for a grader that needs it.
  const bytes = await reading.then(asBuffer, () => undefined);
  return {
    file: !bytes || file.size <= LARGEST_KEPT ? { ...file, read: () => reading } : file,
    isDocument: bytes !== undefined && mayBeDocument(bytes),
  };
}

/** The files with each rich-text or Word document replaced by its text. */
export async function withDocumentsRead(found: Found): Promise<Found> {
  const names = new Set(found.files.map(({ path }) => posix.basename(path).toLowerCase()));
  const taken = new Set<string>();
  const allowance = new Allowance("documents");
  const files: SubmittedFile[] = [];
  const problems = [...found.problems];
  for (const each of found.files) {
    const { file, isDocument } = await examined(each);
    if (!isDocument) {
      files.push(file);
      continue;
    }
    const document = file.path;
    const wanted = nameFor(document, names);
    const isFree = !taken.has(wanted) && !found.files.some((other) => other.path.startsWith(`${wanted}/`));
    const path = isFree ? wanted : document;
    try {
      const text = await textOf(file, allowance);
      const bytes = encodeText(text ?? "");
      files.push(text === undefined ? file : { path, size: bytes.length, document, read: async () => bytes });
      taken.add(path);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const problem = `${error.message} ${NEXT_STEP}`;
      // A report that cannot be read matters only to a grader that finds nothing else.
      if (DOCUMENT_NAME.test(path) && found.files.length > 1)
        files.push({ ...file, unreadable: `${quoted(path)} ${problem}` });
      else problems.push({ path: document, problem });
    }
  }
  return { files, problems };
}
