; Prints $1 as an unsigned decimal number, by recursion.
        lis $8
        .word 8
        lis $10
        .word 10
        lis $11
        .word 0xffff000c
        lis $12
        .word print
        lis $13
        .word 48
print:  sw $31, -4($30)
        divu $1, $10
        mfhi $2
        sw $2, -8($30)
        mflo $1
        beq $1, $0, digit
        sub $30, $30, $8
        jalr $12
        add $30, $30, $8
digit:
        lw $2, -8($30)
        add $2, $2, $13
        sw $2, 0($11)
        lw $31, -4($30)
        jr $31
