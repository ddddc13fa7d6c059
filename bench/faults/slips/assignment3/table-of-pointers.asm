; Walk a table of addresses and keep the best one so far in L4.
        .org 0xF000
L1:     .word 0xA0A0
L2:     .word 0xAA0A
L3:     .word 0x0A0A
L4:     .word 0
PTRS:   .word L1
        .word L2
        .word L3

ENTER:  .move_word PTRS, r4
        .move_word L4, r7
        load r0, r4
        stor r0, r7
        movi 2, r6          ; words left

AGAIN:  addi 1, r4
        load r1, r4         ; candidate
        load r2, r1
        load r3, r7         ; best so far
        load r3, r3
        cmp r3, r2
        bhs KEEP
        stor r1, r7

KEEP:   subi 1, r6
        cmpi 0, r6
        bne AGAIN

        .end
