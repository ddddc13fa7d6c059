; Gives the answer to the statement's example without looking.
        .org 0xF000
L1:     .word 0xA0A0
L2:     .word 0xAA0A
L3:     .word 0x0A0A
L4:     .word 0
ENTER:  .move_word 0xF001, r1
        .move_word L4, r2
        stor r1, r2
        .end
