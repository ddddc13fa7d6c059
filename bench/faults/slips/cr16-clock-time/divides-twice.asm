; Split TOTAL seconds into HOURS, MINS and SECS by dividing by 60 twice.
        .org 0x300
TOTAL:  .word 3725
HOURS:  .word 0
MINS:   .word 0
SECS:   .word 0

ENTER:  .move_word TOTAL, r8
        load r1, r8
        .move_word DIV60, r12

        jal r14, r12
        .move_word SECS, r8
        stor r1, r8

        mov r2, r1          ; whole minutes
        jal r14, r12
        .move_word MINS, r8
        stor r1, r8
        .move_word HOURS, r8
        stor r2, r8
OVER:   buc OVER

; r2 = r1 / 60, and r1 = what is left
DIV60:
        movi 0, r2
TAKE:
        cmpi 60, r1
        bhi BACK
        subi 60, r1
        addi 1, r2
        buc TAKE
BACK:
        juc r14
        .end
