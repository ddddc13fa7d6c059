import { editable } from "./edit.mjs";

const POP = "lis $5 | .word 16 | add $30, $30, $5";
const CALL = "lis $5 | .word digitsum | jalr $5";
const sum = editable(`digitsum: sw $31, -4($30) | sw $1, -8($30) | sw $4, -12($30) | sw $5, -16($30)
  lis $5 | .word 16 | sub $30, $30, $5 | add $3, $0, $0 | beq $1, $0, done
  body: lis $5 | .word 10 | divu $1, $5 | mfhi $4 | mflo $1 | ${CALL} | add $3, $3, $4
  done: ${POP} | lw $5, -16($30) | lw $4, -12($30) | lw $1, -8($30) | lw $31, -4($30) | jr $31`);
const when = (value, code) => sum("body:", `lis $5 | .word ${value} | bne $1, $5, body | ${code} | body:`);
const above = (value, code) =>
  sum("body:", `lis $5 | .word ${value} | sltu $5, $5, $1 | beq $5, $0, body | ${code} | body:`);
const LOOP =
  "top: lis $5 | .word 10 | divu $1, $5 | mfhi $4 | mflo $1 | add $3, $3, $4 | bne $1, $0, top | beq $0, $0, done";

const staticTotal = (start) =>
  editable(`digitsum: sw $31, -4($30) | sw $1, -8($30) | sw $4, -12($30) | sw $5, -16($30)
    lis $5 | .word 16 | sub $30, $30, $5 | lis $5 | .word total | ${start} | lis $5 | .word inner | jalr $5
    lis $5 | .word total | lw $3, 0($5)
    ${POP} | lw $5, -16($30) | lw $4, -12($30) | lw $1, -8($30) | lw $31, -4($30) | jr $31
    inner: beq $1, $0, out | lis $5 | .word 10 | divu $1, $5 | mfhi $4 | mflo $1
    lis $5 | .word total | lw $3, 0($5) | add $3, $3, $4 | sw $3, 0($5)
    sw $31, -4($30) | lis $5 | .word 4 | sub $30, $30, $5 | lis $5 | .word inner | jalr $5
    lis $5 | .word 4 | add $30, $30, $5 | lw $31, -4($30) | out: jr $31 | total: .word 0`)();

export const right = {
  "clears a static total at each call": staticTotal("sw $0, 0($5)"),
  "links by hand": sum(CALL, "lis $31 | .word back | beq $0, $0, digitsum | back:"),
  "stops at one digit": sum(`mflo $1 | ${CALL}`, `mflo $1 | beq $1, $0, last | ${CALL} | last:`),
  "has a large frame": sum(".word 16 | sub", ".word 4096 | sub", ".word 16 | add", ".word 4096 | add"),
  "comes after a main program": sum("digitsum: sw", "lis $1 | .word 7 | jr $31 | digitsum: sw"),
  "counts its calls in memory": sum(
    "body:",
    "body: lis $5 | .word n | lw $4, 0($5) | add $4, $4, $5 | sw $4, 0($5)  | ",
    "| jr $31",
    "| jr $31 | n: .word 0",
  ),
};

export const wrong = {
  Results: {
    "misses 10^4": when(10000, "beq $0, $0, done"),
    "misses 10^8 - 1": when(99999999, "beq $0, $0, done"),
    "misses 0xFFFFFFFF": when(0xffffffff, "beq $0, $0, done"),
    "takes 0xFFFF for -1": when(0xffff, "beq $0, $0, done"),
    "divides as signed": sum("divu", "div"),
  },
  "Calling convention": {
    "keeps a static total": staticTotal("add $0, $0, $0"),
    "changes $6 above 2^31": above(0x7fffffff, "add $6, $1, $0"),
    "changes $29 for 0xFFFFFFFF": when(0xffffffff, "add $29, $0, $0"),
    "changes $2 for 10^9": when(1000000000, "add $2, $0, $0"),
    "changes $7 on a digit 0": sum("mflo $1", "mflo $1 | bne $4, $0, on | add $7, $0, $0 | on:"),
    "knows the loader's address": editable(`digitsum: sw $5, -4($30) | lis $5 | .word 4 | sub $30, $30, $5
      lis $5 | .word inner | jalr $5 | lis $5 | .word 4 | add $30, $30, $5 | lw $5, -4($30)
      lis $31 | .word 0x8123456C | jr $31 | ${sum().replaceAll("digitsum", "inner")}`)(),
    "knows the top of memory": editable(
      `digitsum: lis $30 | .word 0x01000000 | ${sum().replaceAll("digitsum", "inner")}`,
    )(),
  },
  Recursion: {
    "loops above 2^31": above(0x7fffffff, LOOP),
    "loops for 10^9": when(1000000000, LOOP),
    "adds two digits at once below 100": sum(
      "body:",
      `lis $5 | .word 100 | sltu $5, $1, $5 | beq $5, $0, body | ${LOOP} | body:`,
    ),
  },
};
