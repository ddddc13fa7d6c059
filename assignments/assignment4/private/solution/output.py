"""The two output formats: the listing and Intel HEX."""

DATA = 0x00
END_OF_FILE = 0x01
UPPER_ADDRESS = 0x04
RECORD_BYTES = 16


def listing_rows(lines):
    rows = []
    for line in lines:
        pairs = [f"{line.address + offset:04X}: {word:04X}" for offset, word in enumerate(line.words)]
        first = pairs[0] if pairs else ""
        rows.append(first.ljust(13) + line.text)
        rows.extend(pairs[1:])
    return rows


def record(kind, address, data):
    fields = [len(data), address >> 8, address & 0xFF, kind, *data]
    checksum = -sum(fields) & 0xFF
    return ":" + "".join(f"{byte:02X}" for byte in [*fields, checksum])


def split_into_chunks(memory):
    """Returns a (byte address, bytes) pair for each data record."""
    chunks = []
    start, data = 0, []
    for address, word in sorted(memory.items()):
        byte_address = 2 * address
        follows_on = byte_address == start + len(data)
        if not data or not follows_on or len(data) == RECORD_BYTES or byte_address == 0x10000:
            start, data = byte_address, []
            chunks.append((start, data))
        data.extend([word >> 8, word & 0xFF])
    return chunks


def hex_records(memory):
    records = []
    upper = 0
    for start, data in split_into_chunks(memory):
        if start >> 16 != upper:
            upper = start >> 16
            records.append(record(UPPER_ADDRESS, 0, [0, upper]))
        records.append(record(DATA, start & 0xFFFF, data))
    records.append(record(END_OF_FILE, 0, []))
    return records
