const READABLE_ARCHIVE = /\.(zip|tar|tgz|tar\.gz)$/i;
const OTHER_ARCHIVE = /\.(rar|7z|gz|bz2|xz|zst|tbz2?|txz)$/i;
const EXTENSION = /(?<=.)(\.tar)?\.[^.\s]+$/i;

const CLUTTER_FOLDER = /^(\..*|__MACOSX|__pycache__|node_modules|venv|\$RECYCLE\.BIN)$/is;
const CLUTTER_FILE =
  /^(\._.*|\.git.*|\.DS_Store|Thumbs\.db|desktop\.ini|Icon\r|\.#.*|~\$.*|\..*\.sw[op]|.*~|.*:Zone\.Identifier)$/is;

export function isArchiveName(name: string): boolean {
  return READABLE_ARCHIVE.test(name);
}

export function isUnreadableArchiveName(name: string): boolean {
  return OTHER_ARCHIVE.test(name) && !isArchiveName(name);
}

/** `.tar.gz` counts as one extension. */
export function withoutExtension(name: string): string {
  return name.replace(EXTENSION, "");
}

/** What systems, editors and tools leave beside a person's work. */
export function isClutter({ kind, name }: { kind: string; name: string }): boolean {
  if (kind === "refused") return false;
  if (kind === "file") return CLUTTER_FILE.test(name);
  return CLUTTER_FOLDER.test(name) || (kind === "link" && CLUTTER_FILE.test(name));
}

/** What appears in a folder although nobody put anything there. */
export function isSystemsOwn(name: string): boolean {
  return /^(\.git.*|\.DS_Store|Thumbs\.db|desktop\.ini)$/is.test(name);
}
