; Compares all three words, but stores the address of the last.
        .org 0xF000
L1:     .word 0xA0A0
L2:     .word 0xAA0A
L3:     .word 0x0A0A
L4:     .word 0

ENTER:  .move_word L1, r1
        load r2, r1

        .move_word L2, r3
        load r4, r3
        cmp  r2, r4
        bhs  THIRD
        mov  r3, r1
        mov  r4, r2

THIRD:  .move_word L3, r3
        load r4, r3
        cmp  r2, r4
        bhs  STORE
        mov  r3, r1

STORE:  .move_word L4, r5
        stor r3, r5
        .end
