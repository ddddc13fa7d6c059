        .org 0x2F0
ENTER:  .move_word CALL, r1
CALL:   jal r2, r1
        .end
