ENTER:  .move_word TOTAL, r0
        load r1, r0
        .move_word 3600, r4
        movi 0, r2
        movi 0, r3
HOUR:   cmp r1, r4
        blo MINUTE
        sub r4, r1
        addi 1, r2
        buc HOUR
MINUTE: cmpi 60, r1
        bhi PUT
        subi 60, r1
        addi 1, r3
        buc MINUTE
PUT:    addi 1, r0
        stor r2, r0
        addi 1, r0
        stor r3, r0
        addi 1, r0
        stor r1, r0
DONE:   buc DONE
TOTAL:  .word 3725
HOURS:  .word 0
MINS:   .word 0
SECS:   .word 0
        .end
