; Pushes the remainders of division by 2, then pops and prints them.
        lis $2
        .word 2
        add $4, $2, $2
        lis $20
        .word 0xffff000c
        lis $21
        .word 48
        add $29, $30, $0
push:   divu $1, $2
        mfhi $3
        mflo $1
        sub $30, $30, $4
        sw $3, 0($30)
        bne $1, $0, push
pop:    lw $3, 0($30)
        add $30, $30, $4
        add $3, $3, $21
        sw $3, 0($20)
        bne $30, $29, pop
        lis $3
        .word 10
        sw $3, 0($20)
        jr $31
