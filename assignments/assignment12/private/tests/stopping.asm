        .org 0x1AC
ENTER:  .move_word SKIP, r1
        .move_word DONE, r2
STAY:   beq STAY                ; not taken
SKIP:   jeq r1                  ; nor this
DONE:   jne r2
        movi 1, r3
        .end
