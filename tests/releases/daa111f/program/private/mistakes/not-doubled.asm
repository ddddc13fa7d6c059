; Stores twice VALUE in RESULT.
ENTER:  .move_word VALUE, r1
        load r2, r1
        .move_word RESULT, r1
        stor r2, r1
DONE:   buc DONE
VALUE:  .word 21
RESULT: .word 0
        .end
