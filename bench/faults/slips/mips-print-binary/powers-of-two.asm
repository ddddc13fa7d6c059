; print $1 in binary: find the top power of two, then work down
        lis $10
        .word 0xffff000c
        lis $11
        .word 48
        lis $12
        .word 2
        lis $13
        .word 1
        add $5, $13, $0       ; power
        divu $1, $12
        mflo $6               ; half of the number

grow:
        sltu $7, $6, $5
        bne $7, $0, digit
        add $5, $5, $5
        beq $0, $0, grow

digit:
        add $8, $11, $0
        sltu $7, $1, $5
        bne $7, $0, show
        sub $1, $1, $5
        add $8, $8, $13
show:
        sw $8, 0($10)
        divu $5, $12
        mflo $5
        bne $5, $0, digit

        lis $8
        .word 10
        sw $8, 0($10)
        jr $31
