; Multiplies by shifting and adding, in a subroutine.
        .org 0x100
ENTER:  movi 23, r1
        movi 11, r2
        .move_word TIMES, r5
        jal r14, r5             ; r14 keeps the way back
        .move_word RESULT, r5
        stor r0, r5
DONE:   buc DONE

; r0 = r1 * r2
TIMES:  movi 0, r0
BIT:    cmpi 0, r2
        jeq r14                 ; no bits are left
        mov r2, r3
        andi 1, r3
        cmpi 0, r3
        beq SHIFT
        add r1, r0              ; this bit is set
SHIFT:  lshi 1, r1
        lshi -1, r2
        buc BIT

RESULT: .word 0
        .end
