import { counted, DiagnosticList, decodeText, InputError } from "@asmgrade/base";
import type { Codec, Reading } from "../codec.ts";
import type { Geometry } from "../image.ts";
import { type ObjectFile, type ObjectModule, plainObject } from "../object-file.ts";
import { requireLinked } from "./relocatable.ts";
import { byteSpan, bytesOf, imageFrom, WORD_BYTES } from "./words.ts";

export * from "./relocatable.ts";
export { viewOf, WORD_BYTES, wholeWords } from "./words.ts";

/** A module straight from source. Its exports forbid `binary`, where those of a MERL file are only dropped. */
export interface AssembledModule extends ObjectModule {
  /** The source's first `.import` or `.export`. */
  linkingDirective?: { text: string; line: number };
}

function read(bytes: Uint8Array, { size }: Geometry): Reading {
  const diagnostics = new DiagnosticList();
  const spare = bytes.length % WORD_BYTES;
  const found = `the file has ${counted(bytes.length, "byte")}`;
  if (bytes.length > size) {
    const message = `${found}, but memory holds ${counted(size, "byte")}`;
    diagnostics.error(byteSpan(size, 1), "past-memory", message, "check that this is the right file");
  } else if (spare > 0) {
    const help =
      decodeText(bytes).text === undefined
        ? "write exactly 4 bytes for each word, with no line end after them"
        : "it looks like text; `binary` is raw bytes, not source or digits";
    const message = `${found}, which is not a multiple of 4`;
    diagnostics.error(byteSpan(bytes.length - spare, spare), "partial-word", message, help);
  }
  const kept = bytes.subarray(0, Math.min(bytes.length - spare, size));
  return { object: plainObject(imageFrom(kept)), diagnostics: diagnostics.sorted() };
}

function write(object: ObjectFile): Uint8Array {
  const modules: readonly AssembledModule[] = object.modules;
  const [directive] = modules.flatMap(({ linkingDirective }) => linkingDirective ?? []);
  if (directive) {
    throw new InputError(
      `line ${directive.line} has \`${directive.text}\`, which format \`binary\` cannot hold; write format \`merl\`, or remove the line`,
      { line: directive.line },
    );
  }
  requireLinked(object);
  return bytesOf(object);
}

/** The bytes of 32-bit words from address 0, in the order of memory, and nothing else. */
export const rawBinary: Codec = { name: "binary", extensions: [".bin", ".mips"], binary: true, read, write };
