import { latin1, listed, quoted } from "@asmgrade/base";
import type { SubmittedFile } from "@asmgrade/course/submissions";
import type { Notice } from "@asmgrade/harness/result";

/**
 * Wording that every bundle of asmgrade holds, and that renaming, reformatting and minifying leave alone.
 * A student may imitate the messages for their own machine, so no machine has enough of them here to count alone.
 * Students keep old self-checks: when a message changes, add the new wording and keep the old.
 */
export const OWN_PHRASES = [
  "the instruction that a displacement counts from",
  "how many registers source may name",
  "Read again how the assignment encodes a shift to the right",
  "a hex number takes no sign; write it in decimal",
  "there are no sections or origins; remove this line",
  "Your assembler accepts a parenthesis where a comma belongs",
  "Reptile has no stack and no subroutines",
  "a variable has one value; give each word its own line",
  "label the line to go to, and name that label here",
  "is indexed as well as immediate or indirect",
  "define it on an earlier line, with just this spelling",
  "indent the line if it is an instruction; otherwise rename the label",
  "correct the module; it can import only what is installed beside it",
  "that name already belongs to another instruction; choose a new one",
  "pad numbers with zeros, and names with blanks, to their full width",
  "the length counts the bytes of the header, the code and the table",
  "this entry repeats an earlier one, and is ignored",
  "separate values with white space, not commas",
  "make the program smaller, or lower any address that it is placed at",
  "Check what each pass does with the directive that sets the address",
];
const PHRASES_IN_A_COPY = 8;
const FILES_NAMED = 3;

/** Holds the mark back when the files, taken together, are a copy of asmgrade's self-check, command or library. */
export async function ownCodeNotices(files: readonly SubmittedFile[]): Promise<Notice[]> {
  const pattern = new RegExp(OWN_PHRASES.join("|"), "g");
  const found = new Set<string>();
  const holders: string[] = [];
  for (const file of files) {
    // Dropping zero bytes reads UTF-16 too.
    const phrases = latin1(await file.read())
      .replaceAll("\0", "")
      .match(pattern);
    for (const phrase of phrases ?? []) found.add(phrase);
    if (phrases) holders.push(file.path);
  }
  if (found.size < PHRASES_IN_A_COPY) return [];
  const where = listed(holders.slice(0, FILES_NAMED).map(quoted), "and");
  const held = { needsReview: true, holdsMark: true };
  return [
    {
      message: `Code of asmgrade's own, such as the self-check, is in ${where}. See whether the program uses it.`,
      file: holders[0],
      hidden: true,
      ...held,
    },
    { message: "This mark does not stand until your instructor has looked at the work.", ...held },
  ];
}
