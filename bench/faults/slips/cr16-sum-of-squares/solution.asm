A:      .word 3
B:      .word 4
RESULT: .word 0

ENTER:  lui 0x80, r15
        movi A, r5
        load r1, r5
        movi B, r5
        load r2, r5
        movi SUMSQ, r5
        jal r14, r5
        movi RESULT, r5
        stor r0, r5
DONE:   buc DONE

; r0 = r1 * r1 + r2 * r2
SUMSQ:  subi 1, r15
        stor r14, r15
        movi 0, r0
        movi ADDSQ, r5
        jal r14, r5
        mov r2, r1
        jal r14, r5
        load r14, r15
        addi 1, r15
        juc r14

; r0 = r0 + r1 * r1
ADDSQ:  mov r1, r3
LOOP:   cmpi 0, r3
        jeq r14
        add r1, r0
        subi 1, r3
        buc LOOP
        .end
