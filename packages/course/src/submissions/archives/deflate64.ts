import { Uint8ArrayReader, ZipReader } from "@zip.js/zip.js/lib/zip-core-native.js";

const SIGNATURES = { local: 0x04034b50, central: 0x02014b50, end: 0x06054b50 };
const DEFLATE64 = 9;

/** zip.js offers its decoder only through its zip reader, so the data is given the headers of a zip of one file. */
function asZip(packed: Buffer, size: number): Buffer {
  const header = (signature: number, length: number, methodAt: number) => {
    const bytes = Buffer.alloc(length);
    bytes.writeUInt32LE(signature);
    bytes.writeUInt16LE(DEFLATE64, methodAt);
    bytes.writeUInt32LE(packed.length, methodAt + 10);
    bytes.writeUInt32LE(size, methodAt + 14);
    return bytes;
  };
  const local = header(SIGNATURES.local, 30, 8);
  const central = header(SIGNATURES.central, 46, 10);
  const end = Buffer.alloc(22);
  end.writeUInt32LE(SIGNATURES.end);
  end.writeUInt16LE(1, 8);
  end.writeUInt16LE(1, 10);
  end.writeUInt32LE(central.length, 12);
  end.writeUInt32LE(local.length + packed.length, 16);
  return Buffer.concat([local, packed, central, end]);
}

/** Unpacks what Windows Explorer and 7-Zip may write in place of Deflate. It stops once past the stated `size`. */
export async function inflate64(packed: Buffer, size: number): Promise<Buffer> {
  const options = { useWebWorkers: false, useCompressionStream: false, strictness: "tolerant" } as const;
  const [entry] = await new ZipReader(new Uint8ArrayReader(new Uint8Array(asZip(packed, size))), options).getEntries();
  if (!entry || entry.directory) throw new TypeError("zip.js did not list the file that it was given");
  const chunks: Uint8Array[] = [];
  let length = 0;
  const write = (chunk: Uint8Array) => {
    length += chunk.length;
    if (length > size) throw new Error("it is longer than stated");
    chunks.push(chunk);
  };
  await entry.getData(new WritableStream({ write }), { checkCrc32: false });
  return Buffer.concat(chunks);
}
