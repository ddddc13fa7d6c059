; Adds up the COUNT words of TABLE, and stores the sum in TOTAL.
        .org 0x100
ENTER:  .move_word TABLE, r1    ; r1 walks along the table
        .move_word COUNT, r2
        load r2, r2             ; r2 counts down
        movi 0, r3              ; r3 is the sum so far

NEXT:   cmpi 0, r2
        beq STORE
        load r4, r1
        add r4, r3
        addi 1, r1
        subi 1, r2
        buc NEXT

STORE:  .move_word TOTAL, r1
        stor r3, r1
DONE:   buc DONE                ; a branch to itself halts

TOTAL:  .word 0
COUNT:  .word 4
TABLE:  .word 12
        .word 30
        .word -5
        .word 63
        .end
