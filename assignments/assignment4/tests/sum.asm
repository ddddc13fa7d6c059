; Adds up a table and stores the sum.
LENGTH: .equ 4
        .org 0x40
ENTER:  .move_word TABLE, r1
        movi LENGTH, r2
        xor r3, r3
NEXT:   load r4, r1
        add r4, r3
        addi 1, r1
        subi 1, r2
        cmpi 0, r2
        bne NEXT
        stor r3, r1             ; r1 has reached SUM
DONE:   buc DONE

        .org 0x9000
TABLE:  .word 1200
        .word -35
        .word 0x0BAD
        .word 0b1001
SUM:    .word 0
        .end
