const DATA = 0x00;
const END_OF_FILE = 0x01;
const UPPER_ADDRESS = 0x04;

/** Returns the 65,536 words that the text of an MCS file describes. */
export function loadMemory(text) {
  const memory = new Uint16Array(0x10000);
  let base = 0;
  for (const line of text.trim().split(/\s+/)) {
    const record = Buffer.from(line.slice(1), "hex");
    const type = record[3];
    const data = record.subarray(4, 4 + record[0]);
    if (type === END_OF_FILE) break;
    if (type === UPPER_ADDRESS) base = data.readUInt16BE(0) * 0x10000;
    if (type === DATA) storeWords(memory, base + record.readUInt16BE(1), data);
  }
  return memory;
}

function storeWords(memory, byteAddress, data) {
  for (let offset = 0; offset < data.length; offset += 2) {
    memory[(byteAddress + offset) / 2] = data.readUInt16BE(offset);
  }
}
