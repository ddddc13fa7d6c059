        .org 0x9300
ENTER:  .move_word SLOT, r1
        .move_word 0xCE00, r2   ; a `buc` to itself
SLOT:   movi 1, r3
        stor r2, r1
        juc r1
        .end
