import type { DiagnosticList } from "@asmgrade/base";
import type { ObjectModule } from "../object-file.ts";
import { ADDRESS_DIGITS, type Piece, part, type RecordFields } from "./record.ts";

/** Takes up to six characters from the end of the last piece. */
function takeLast(pieces: Piece[]): Piece | undefined {
  const last = pieces.pop();
  if (!last || last.length <= ADDRESS_DIGITS) return last;
  pieces.push(part(last, 0, last.length - ADDRESS_DIGITS));
  return part(last, last.length - ADDRESS_DIGITS);
}

/** An H record is read from its end, because tools pad the name in every possible way. */
export function readHeader(
  fields: RecordFields,
  diagnostics: DiagnosticList,
): Pick<ObjectModule, "name" | "start" | "length"> {
  const pieces = fields.rest();
  const lastWidth = pieces.at(-1)?.length ?? 0;
  const isCutShort = lastWidth > ADDRESS_DIGITS && lastWidth < 2 * ADDRESS_DIGITS;
  const [length, start] = [takeLast(pieces), takeLast(pieces)];
  if (!start || !length || isCutShort || pieces.length > 1) {
    const message = "the H record must hold a name, a start address of 6 digits and a length of 6 digits";
    diagnostics.error(fields.whole, "invalid-header", message, "for example `HMAIN  00200000001B`");
    return {};
  }
  return {
    name: pieces[0]?.text ?? "",
    start: fields.hex(start, "the start address"),
    length: fields.hex(length, "the length"),
  };
}
