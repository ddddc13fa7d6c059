// One loop, written for each machine. Each round it replaces every word of an array with a running sum, and at every
// third word it also adds the number of rounds left.
const WORDS = 512;

/** The last sum, worked out without a simulator. */
export function expectedSum(rounds, bits) {
  const array = new Int32Array(WORDS);
  let sum = 0;
  let phase = 3;
  for (let left = rounds; left > 0; left--) {
    for (let index = 0; index < WORDS; index++) {
      sum = (sum + array[index]) | 0;
      if (--phase === 0) {
        phase = 3;
        sum = (sum + left) | 0;
      }
      array[index] = sum;
    }
  }
  return (sum >>> 0) % 2 ** bits;
}

const mips = (rounds) => `
${Object.entries({ $8: rounds, $9: 0x1000, $10: 4 * WORDS, $11: 1, $12: 3, $13: 4, $14: 3, $3: 0 })
  .map(([register, value]) => `lis ${register}\n.word ${value}`)
  .join("\n")}
        add $10, $10, $9
round:  add $15, $9, $0
next:   lw $16, 0($15)
        add $3, $3, $16
        sub $14, $14, $11
        bne $14, $0, keep
        add $14, $12, $0
        add $3, $3, $8
keep:   sw $3, 0($15)
        add $15, $15, $13
        bne $15, $10, next
        sub $8, $8, $11
        bne $8, $0, round
        jr $31
`;

const cr16 = (rounds) => `
        .move_word ${rounds}, r1
        .move_word ${0x1000 + WORDS}, r2
        movi 3, r4
ROUND:  .move_word 0x1000, r5
NEXT:   load r6, r5
        add r6, r3
        subi 1, r4
        cmpi 0, r4
        bne KEEP
        movi 3, r4
        add r1, r3
KEEP:   stor r3, r5
        addi 1, r5
        cmp r5, r2
        bne NEXT
        subi 1, r1
        cmpi 0, r1
        bne ROUND
        .end
`;

const reptile = (rounds) => `
.code
        ldi 1 ${rounds}
        ldi 2 ${0x400 + WORDS}
        ldi 4 3
round   ldi 5 0x400
next    ld 6 5
        add 3 3 6
        dec 4
        jz third
keep    st 5 3
        inc 5
        sub 6 5 2
        jz last
        jmp next
third   ldi 4 3
        add 3 3 1
        jmp keep
last    dec 1
        jz end
        jmp round
end     jmp end
`;

const s2 = (rounds) => `
.c
        ld r1 #${rounds}
        ld r4 #3
:round  ld r5 #0
:next   ld r6 @4096 r5
        add r3 r3 r6
        sub r4 r4 #1
        jmp neq keep
        ld r4 #3
        add r3 r3 r1
:keep   st @4096 r5 r3
        add r5 r5 #1
        sub r0 r5 #${WORDS}
        jmp lt next
        sub r1 r1 #1
        jmp neq round
        trap stop r0
.e
`;

const sic = (rounds) => `
SUMS    START   0
ROUND   LDX     ZERO
NEXT    LDA     PHASE
        SUB     ONE
        STA     PHASE
        COMP    ZERO
        LDA     SUM
        JGT     KEEP
        LDL     THREE
        STL     PHASE
        ADD     LEFT
KEEP    ADD     ARRAY,X
        STA     ARRAY,X
        STA     SUM
        TIX     BYTES
        TIX     BYTES
        TIX     BYTES
        JLT     NEXT
        LDA     LEFT
        SUB     ONE
        STA     LEFT
        COMP    ZERO
        JGT     ROUND
        LDA     SUM
DONE    J       DONE
ZERO    WORD    0
ONE     WORD    1
THREE   WORD    3
PHASE   WORD    3
SUM     WORD    0
LEFT    WORD    ${rounds}
BYTES   WORD    ${3 * WORDS}
ARRAY   RESW    ${WORDS}
        END     ROUND
`;

const sicxe = (rounds) => `
SUMS    START   0
FIRST   LDB     #3
        LDT     #${3 * WORDS}
ROUND   CLEAR   X
NEXT    LDA     PHASE
        SUB     #1
        COMP    #0
        JGT     KEEP
        LDA     LEFT
        ADDR    A,S
        LDA     #3
KEEP    STA     PHASE
        LDA     ARRAY,X
        ADDR    A,S
        STS     ARRAY,X
        ADDR    B,X
        COMPR   X,T
        JLT     NEXT
        LDA     LEFT
        SUB     #1
        STA     LEFT
        COMP    #0
        JGT     ROUND
DONE    J       DONE
PHASE   WORD    3
LEFT    WORD    ${rounds}
ARRAY   RESW    ${WORDS}
        END     FIRST
`;

/** `sum` is the register that the result ends in. */
export const LOOPS = {
  cr16: { source: cr16, sum: "r3", bits: 16 },
  mips: { source: mips, sum: "$3", bits: 32 },
  reptile: { source: reptile, sum: "r3", bits: 16 },
  s2: { source: s2, sum: "r3", bits: 32 },
  sic: { source: sic, sum: "A", bits: 24 },
  sicxe: { source: sicxe, sum: "S", bits: 24 },
};
