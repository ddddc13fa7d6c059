        .org 0x300
ENTER:  .move_word SLOT, r1
        .move_word 0xD32A, r2   ; `movi 42, r3`
        stor r2, r1
SLOT:   movi 1, r3
        load r4, r1
        .end
