; keep the biggest value so far in r4 and its address in r5
        .org 0x200
ENTER:  .move_word L1, r1
        .move_word L2, r2
        .move_word L3, r3
        load r4, r1
        mov r1, r5

        ; try the second one
        load r6, r2
        cmp r4, r6
        bhs THIRD
        mov r6, r4
        mov r2, r5

THIRD:
        load r6, r3
        cmp r6, r4
        bls SAVE
        mov r6, r4
        mov r3, r5

SAVE:
        .move_word L4, r7
        stor r5, r7
DONE:   buc DONE

L1:     .word 0xA0A0
L2:     .word 0xAA0A
L3:     .word 0x0A0A
L4:     .word 0
        .end
