import { decodeBytes, InputError, parseInteger, quoted } from "@asmgrade/base";
import type { FrontEnd } from "@asmgrade/machines";
import { BufferedDevices, type Devices } from "@asmgrade/simulator";
import { readChunk, writeNow } from "./files.ts";

const FLUSH_BYTES = 1 << 16;

/** Gives a program our stdin, which is read only when the program asks, and our stdout. */
export class ConsoleDevices extends BufferedDevices {
  private chunk: Uint8Array;
  private chunkStart = 0;
  private inputEnded: boolean;

  /** Unless `streams`, output is only kept. `input` takes the place of stdin. */
  constructor(
    private readonly streams: boolean,
    input?: Uint8Array,
  ) {
    super();
    this.chunk = input ?? new Uint8Array();
    this.inputEnded = input !== undefined;
  }

  override inputAt(position: number): number | undefined {
    while (!this.inputEnded && position >= this.chunkStart + this.chunk.length) {
      // The program may just have printed a prompt.
      this.flush();
      this.chunkStart += this.chunk.length;
      this.chunk = readChunk(0);
      this.inputEnded = this.chunk.length === 0;
    }
    return this.chunk[position - this.chunkStart];
  }

  override write(byte: number): void {
    super.write(byte);
    if (this.output.length >= FLUSH_BYTES) this.flush();
  }

  writeError(byte: number): void {
    writeNow(process.stderr.fd, Uint8Array.of(byte));
  }

  flush(): void {
    if (this.streams && this.output.length > 0) writeNow(process.stdout.fd, Uint8Array.from(this.output.splice(0)));
  }
}

const LONGEST_INTEGER = 64;

function readInteger(nextByte: () => number | undefined): number {
  const bytes: number[] = [];
  for (let byte = nextByte(); byte !== undefined && bytes.length < LONGEST_INTEGER; byte = nextByte()) {
    if (byte > 0x20) bytes.push(byte);
    else if (bytes.length > 0 && byte !== 0x0d) break;
  }
  const text = decodeBytes(Uint8Array.from(bytes));
  const value = parseInteger(text);
  if (value !== undefined) return value;
  throw new InputError(`expected an integer in the input, found ${text ? quoted(text) : "the end of the input"}`);
}

/** Asks for the integers that a front end needs; the rest of the input is left for the program. */
export function askForValues(frontEnd: FrontEnd, devices: Devices, say: (text: string) => void) {
  let inputPosition = 0;
  const nextByte = () => {
    const byte = devices.inputAt(inputPosition);
    if (byte !== undefined) inputPosition++;
    return byte;
  };
  const values: number[] = [];
  for (let prompt = frontEnd.prompt(values); prompt !== undefined; prompt = frontEnd.prompt(values)) {
    say(prompt);
    values.push(readInteger(nextByte));
  }
  return { frontEnd: { frontEnd, values }, inputPosition };
}
