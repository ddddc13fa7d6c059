; Adds 5, 4, 3, 2 and 1 into r2.
        .org 0x40
ENTER:  movi 5, r1
AGAIN:  add r1, r2
        subi 1, r1
        cmpi 0, r1
        bne AGAIN
DONE:   buc DONE
        .end
