import { endianness } from "node:os";

/**
 * The system calls whose objects outlive a run and cannot be seen or made afresh: `add_key`, `request_key` and
 * `keyctl`, for keyrings, and `mq_open`, for POSIX message queues. They are listed by the kernel's code for each
 * instruction set, as a 64-bit host also runs 32-bit programs.
 */
const REFUSED_CALLS: readonly [architecture: number, calls: number[]][] = [
  [0xc000_003e, [248, 249, 250, 240]], // x86-64
  [0x4000_0003, [286, 287, 288, 277]], // i386
  [0xc000_00b7, [217, 218, 219, 180]], // AArch64
  [0x4000_0028, [309, 310, 311, 274]], // ARM
  [0xc000_00f3, [217, 218, 219, 180]], // RISC-V 64
];

const [LOAD, AND, JUMP_IF_EQUAL, RETURN] = [0x20, 0x54, 0x15, 0x06];
const FIELD = { call: 0, architecture: 4 };
const ALLOW = 0x7fff_0000;
const FAIL_WITH_ENOSYS = 0x0005_0026;
/** x32 programs make x86-64's calls with this bit added. */
const X32_BIT = 0x4000_0000;

/** A classic BPF instruction. A jump skips so many instructions. */
type Instruction = [code: number, operand: number, skipIfTrue?: number, skipIfFalse?: number];

function rulesFor(architecture: number, calls: number[]): Instruction[] {
  const rules: Instruction[] = [
    [LOAD, FIELD.call],
    [AND, ~X32_BIT >>> 0],
    ...calls.map((call, index): Instruction => [JUMP_IF_EQUAL, call, calls.length - index, 0]),
    [RETURN, ALLOW],
    [RETURN, FAIL_WITH_ENOSYS],
  ];
  return [[JUMP_IF_EQUAL, architecture, 0, rules.length], ...rules];
}

/** The filter as bubblewrap's `--seccomp` reads it. */
export function seccompFilter(): Uint8Array {
  const program: Instruction[] = [
    [LOAD, FIELD.architecture],
    ...REFUSED_CALLS.flatMap(([architecture, calls]) => rulesFor(architecture, calls)),
    [RETURN, ALLOW],
  ];
  const view = new DataView(new ArrayBuffer(8 * program.length));
  const littleEndian = endianness() === "LE";
  for (const [index, [code, operand, skipIfTrue = 0, skipIfFalse = 0]] of program.entries()) {
    view.setUint16(8 * index, code, littleEndian);
    view.setUint8(8 * index + 2, skipIfTrue);
    view.setUint8(8 * index + 3, skipIfFalse);
    view.setUint32(8 * index + 4, operand, littleEndian);
  }
  return new Uint8Array(view.buffer);
}
