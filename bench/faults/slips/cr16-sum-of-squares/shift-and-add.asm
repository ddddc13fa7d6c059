        .org 0x0100
ENTER:  .move_word 0x4000, r15      ; stack
        .move_word A, r9
        load r1, r9
        .move_word B, r9
        load r2, r9
        .move_word HYPOT, r12
        jal r14, r12
        .move_word RESULT, r9
        stor r0, r9
HALT:   buc HALT

; Returns in r0 the sum of the squares of r1 and r2.
HYPOT:
        stor r14, r15
        subi 1, r15
        stor r2, r15
        subi 1, r15

        mov r1, r2
        .move_word TIMES, r12
        jal r14, r12

        addi 1, r15
        load r1, r15
        stor r0, r15
        subi 1, r15
        mov r1, r2
        jal r14, r12

        addi 1, r15
        load r6, r15
        add r6, r0
        addi 1, r15
        load r14, r15
        juc r14

; Returns r1 * r2 in r0. Changes r1 to r3.
TIMES:
        xor r0, r0
BIT:
        mov r2, r3
        andi 1, r3
        cmpi 0, r3
        beq SHIFT
        add r1, r0
SHIFT:
        lshi 1, r1
        lshi -1, r2
        cmpi 0, r2
        bne BIT
        juc r14

A:      .word 3
B:      .word 4
RESULT: .word 0
        .end
