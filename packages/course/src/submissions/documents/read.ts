import { decodeText, InputError } from "@asmgrade/base";
import { isDamage } from "../archives/damage.ts";
import { isZip, listingOf } from "../archives/open.ts";
import { Refusal } from "../entry.ts";
import { type Allowance, LIMITS, MIB } from "../limits.ts";

/** Word's web version numbers the part. */
const WORD_BODY = /^word[/\\]document\d*\.xml$/i;
const RTF = /^(\xEF\xBB\xBF)?\{\\rtf/;
const OLD_WORD = "\xD0\xCF\x11\xE0";

/** Whether a file that starts so is, or may be, a document that can be read. */
export function mayBeDocument(bytes: Buffer): boolean {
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
