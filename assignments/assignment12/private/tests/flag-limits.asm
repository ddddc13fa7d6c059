; Each limit is reached exactly, and then passed.
ENTER:  .move_word 0xFFFE, r1
        addi 1, r1
        addi 1, r1
        subi 0, r1
        subi 1, r1
        sub r1, r1
        .move_word 0x7FFE, r2
        addi 1, r2
        addi 1, r2
        addi 1, r2
        subi 1, r2
        subi 1, r2
        subi -1, r2
        addi -1, r2
        lui 0x80, r3
        cmp r2, r3
        cmp r3, r2
        cmp r3, r3
        sub r3, r1
        add r3, r3
        cmpi -128, r3
        .end
