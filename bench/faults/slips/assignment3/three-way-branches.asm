; Decide between the three words with a tree of comparisons
        .org 0x0200
ENTER:
        .move_word L1, r8
        .move_word L2, r9
        .move_word L3, r10
        load r1, r8
        load r2, r9
        load r3, r10

        cmp r1, r2
        blo NOT_FIRST
        cmp r1, r3
        bhs FIRST
        buc THIRD

NOT_FIRST:
        cmp r2, r3
        bhi SECOND

THIRD:
        mov r10, r5
        buc SAVE
SECOND:
        mov r9, r5
        buc SAVE
FIRST:
        mov r8, r5

SAVE:
        .move_word L4, r6
        stor r5, r6
STOP:   buc STOP

L1:     .word 0xA0A0
L2:     .word 0xAA0A
L3:     .word 0x0A0A
L4:     .word 0
        .end
