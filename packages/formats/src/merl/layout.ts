/** `beq $0, $0, 2`, which jumps over the header when the file is run as it is. */
export const COOKIE = 0x10000002;

/** Also the address that a file's code is assembled for. */
export const HEADER_BYTES = 12;

/** The first word of each kind of table entry. */
export const ENTRY_CODES = { REL: 0x01, ESR: 0x11, ESD: 0x05 } as const;

export type EntryKind = keyof typeof ENTRY_CODES;
