; Sets its counter inside the loop, so the counter never reaches 0.
        .org 0x0100
ENTER:  .move_word L1, r1       ; the word being looked at
        mov  r1, r2             ; the best address so far
NEXT:   movi 2, r3              ; words left
        addi 1, r1
        load r4, r1
        load r5, r2
        cmp  r4, r5
        bls  KEEP
        mov  r1, r2
KEEP:   subi 1, r3
        cmpi 0, r3
        bne  NEXT
        .move_word L4, r6
        stor r2, r6
DONE:   buc  DONE

L1:     .word 12
L2:     .word 99
L3:     .word 45
L4:     .word 0
        .end
