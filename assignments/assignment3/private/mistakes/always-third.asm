; Always answers L3.
        .org 0xF000
L1:     .word 0xA0A0
L2:     .word 0xAA0A
L3:     .word 0x0A0A
L4:     .word 0

ENTER:  .move_word L3, r1
        .move_word L4, r5
        stor r1, r5
        .end
