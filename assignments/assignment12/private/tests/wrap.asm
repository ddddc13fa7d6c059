        .org 0xFFFE
ENTER:  movi 2, r1
        jal r2, r1              ; the address after it is 0
        .org 0
        movi 9, r3
        buc -3                  ; back across address 0
        .move_word 0xFFFF, r4
        .move_word 0xD511, r5   ; `movi 0x11, r5`
        stor r5, r4
        juc r4                  ; which then runs on into address 0
        .end
