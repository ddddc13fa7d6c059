; The words are scattered in low memory, and a subroutine uses the borrow of a subtraction to compare.
L4:     .word 0
L3:     .word 3
        .org 0x10
L1:     .word 1
        .org 0x20
L2:     .word 2

        .org 0x40
; Leaves in r1 whichever of the addresses r1 and r2 holds more.
LARGER: load r3, r1
        load r4, r2
        sub  r4, r3
        bcc  BACK
        mov  r2, r1
BACK:   juc  rE

ENTER:  movi LARGER, r7
        movi L1, r1
        movi L2, r2
        jal  rE, r7
        movi L3, r2
        jal  rE, r7
        movi L4, r2
        stor r1, r2
        .end
