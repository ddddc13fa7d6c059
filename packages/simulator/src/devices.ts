/** The byte streams that a machine's input and output instructions reach. */
export interface Devices {
  /** The byte at a position of the input, or undefined at and after its end. */
  inputAt(position: number): number | undefined;
  write(byte: number): void;
  /** For machines with a second output, meant for errors. */
  writeError?(byte: number): void;
}

export const MAX_OUTPUT_BYTES = 4 * 1024 * 1024;
const NO_INPUT = new Uint8Array();

/** Fixed input, and output kept in memory up to a limit. */
export class BufferedDevices implements Devices {
  readonly output: number[] = [];
  overflowed = false;
  /** Whether the program has asked for any input. */
  wasRead = false;

  constructor(private readonly input: Uint8Array = NO_INPUT) {}

  inputAt(position: number): number | undefined {
    this.wasRead = true;
    return this.input[position];
  }

  write(byte: number): void {
    if (this.output.length < MAX_OUTPUT_BYTES) this.output.push(byte);
    else this.overflowed = true;
  }
}
