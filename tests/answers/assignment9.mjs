import { editable } from "./edit.mjs";

// A line with no label starts with `_`, as a leading space would not survive.
const source = editable(`ROT START 1000
  NEXT RD IN | _COMP ZERO | _JEQ DONE | _STA CHAR | _OR BIT5
  _COMP FIRST | _JLT KEEP | _COMP LAST | _JGT KEEP | _COMP MIDDLE | _JGT BACK
  _LDA CHAR | _ADD SHIFT | _J PUT | BACK LDA CHAR | _SUB SHIFT | _J PUT | KEEP LDA CHAR
  PUT WD OUT | _J NEXT
  DONE J DONE
  IN BYTE X'F1' | OUT BYTE X'05' | ODD BYTE X'06' | ZERO WORD 0 | BIT5 WORD 32
  FIRST WORD 97 | MIDDLE WORD 109 | LAST WORD 122 | SHIFT WORD 13 | CHAR RESW 1 | _END NEXT`);
const rot = (...edits) => source(...edits).replaceAll(/^_/gm, " ");
const withData = (data, ...edits) => rot(...edits, "_END", `${data} | _END`);
const buffered = (size) =>
  withData(
    `N WORD 0 | BUF RESB ${size} | TAIL WORD 0`,
    ...["PUT WD OUT", "PUT STCH BUF,X | _TIX ZERO"],
    "DONE J DONE",
    "DONE STX N | _LDX TAIL | _LDA N | _COMP ZERO | _JEQ HALT | MORE LDCH BUF,X | _WD OUT | _TIX N | _JLT MORE | HALT J HALT",
  );
const delayed = (limit) =>
  withData(`LIMIT WORD ${limit}`, "KEEP LDA CHAR", "KEEP LDX ZERO | WAIT TIX LIMIT | _JLT WAIT | _LDA CHAR");

export const right = {
  "returns by RSUB": rot("DONE J DONE", "DONE RSUB"),
  "saves L round a call": withData(
    "LINK RESW 1",
    "DONE J DONE",
    "DONE STL LINK | _JSUB TIDY | _LDL LINK | _RSUB | TIDY RSUB",
  ),
  "stops by a conditional jump to itself": rot("DONE J DONE", "DONE JEQ DONE"),
  "tests both devices": rot("NEXT RD IN", "NEXT TD OUT | _TD IN | _JEQ NEXT | _RD IN"),
  "has its devices in the first byte of words": rot(
    "BYTE X'F1'",
    "BYTE X'F10000'",
    "OUT BYTE X'05'",
    "OUT WORD 327680",
  ),
  "reads again after the end": rot("DONE J DONE", "DONE RD IN | HALT J HALT"),
  "buffers 1,000 bytes": buffered(1000),
  "takes nearly all its steps": delayed(985),
};

export const wrong = {
  Devices: {
    "reads F3": rot("X'F1'", "X'F3'"),
    "writes 06": rot("PUT WD OUT", "PUT WD ODD"),
    "has its devices in words": rot("IN BYTE X'F1'", "IN WORD 241", "OUT BYTE X'05'", "OUT WORD 5"),
    "swaps its devices": rot("RD IN", "RD OUT", "WD OUT", "WD IN"),
    "writes the second half of the alphabet to 06": rot("_SUB SHIFT | _J PUT", "_SUB SHIFT | _WD ODD | _J NEXT"),
    "writes FF to 06": withData("TOP WORD 255", "PUT WD OUT", "PUT COMP TOP | _JLT OK | _WD ODD | _J NEXT | OK WD OUT"),
    "tests a device that does not exist": rot("PUT WD OUT", "PUT TD ODD | _WD OUT"),
  },
  Stopping: {
    "runs into its data": rot("DONE J DONE", "DONE LDA ZERO"),
    "jumps to the end of its data": rot("_JEQ DONE", "_JEQ OVER", "_END", "OVER EQU * | _END"),
    "loses L": rot("DONE J DONE", "DONE JSUB TIDY | _RSUB | TIDY RSUB"),
    "runs into its data on empty input": rot("DONE J DONE", "DONE LDA CHAR | _COMP ZERO | HALT JGT HALT"),
    "loses L on a letter that wraps": rot(
      "_SUB SHIFT | _J PUT",
      "_SUB SHIFT | _JSUB PUT",
      "DONE J DONE",
      "DONE STL CHAR | _LDA CHAR | _COMP ZERO | _JLT FINE | _JSUB FINE | _RSUB | FINE RSUB",
    ),
  },
  "Any input": {
    "buffers 999 bytes": buffered(999),
    "stops after 999 bytes": withData("ROOM WORD 999", "_J NEXT", "_TIX ROOM | _JLT NEXT"),
    "is too slow for 1,000 bytes that are no letters": delayed(1010),
    "writes a byte for empty input": rot(
      "DONE J DONE",
      "DONE LDA CHAR | _COMP ZERO | _JGT HALT | _WD OUT | HALT J HALT",
    ),
    "drops a leading space": rot(
      "_STA CHAR",
      "_STA CHAR | _TIX ZERO | _COMP BIT5 | _JLT ON | _JGT ON | _STX PLACE | _LDA PLACE | _COMP ONE | _JEQ NEXT | _LDA CHAR | ON AND CHAR",
      "_END",
      "PLACE RESW 1 | ONE WORD 1 | _END",
    ),
  },
};
