/** Faults in how a line is written. */
type SyntaxCode =
  | "unexpected-token"
  | "unknown-instruction"
  | "unknown-directive"
  | "unsupported" // known, but not in this variant of the machine or the format
  | "operand-count"
  | "addressing-mode"
  | "not-a-register"
  | "missing-value"
  | "invalid-number"
  | "invalid-digit"
  | "odd-hex-digits"
  | "invalid-character"
  | "invalid-literal"
  | "unclosed" // a quote or a comment
  | "misread-line"; // valid, but it does not mean what it seems to

type SymbolCode =
  | "undefined-symbol"
  | "forward-reference"
  | "duplicate-label"
  | "invalid-label"
  | "missing-label"
  | "missing-colon"
  | "misplaced-label"
  | "unused-label"
  | "reserved-name"
  | "name-too-long"
  | "letter-case"
  | "ambiguous-symbol"
  | "wrong-symbol-kind" // such as a variable where a jump needs a label
  | "circular-definition"
  | "imported-symbol" // used where only a local one will do
  | "import-conflict"
  | "duplicate-export"
  | "absolute-export";

type ValueCode =
  | "out-of-range"
  | "changed-value" // accepted, but cut or extended to another value
  | "not-absolute"
  | "invalid-expression"
  | "division-by-zero";

/** Faults in where something stands, in its file or in memory. */
type LayoutCode =
  "misplaced-statement" | "missing-end" | "after-end" | "wrong-block" | "past-memory" | "outside-program" | "overlap";

/** Faults that only object files, listings and symbol tables can have. */
type RecordCode =
  | "missing-header"
  | "invalid-header"
  | "unknown-record"
  | "duplicate-record"
  | "record-length"
  | "record-address"
  | "field-width"
  | "wrong-count"
  | "wrong-checksum"
  | "partial-word"
  | "unreadable-row";

/** What a run of the program showed. */
type RunCode = "unwritten-read" | "suspicious-stop";

type FileCode = "not-text" | "not-source" | "empty" | "unwritable" | "too-large" | "too-many-diagnostics";

/** The kind of a fault. One fault has one code on every machine and in every format. */
export type DiagnosticCode = SyntaxCode | SymbolCode | ValueCode | LayoutCode | RecordCode | RunCode | FileCode;
