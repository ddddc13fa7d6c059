; digitsum(n) = n % 10 + digitsum(n / 10), and digitsum(0) = 0
digitsum:
        sw $31, -4($30)
        sw $1, -8($30)
        sw $5, -12($30)
        sw $6, -16($30)
        lis $5
        .word 16
        sub $30, $30, $5

        add $3, $0, $0
        beq $1, $0, finish

        ; split off the last digit
        lis $5
        .word 10
        divu $1, $5
        mfhi $6
        mflo $1

        lis $5
        .word digitsum
        jalr $5
        add $3, $3, $6

finish:
        lis $5
        .word 16
        add $30, $30, $5
        lw $6, -16($30)
        lw $5, -12($30)
        lw $1, -8($30)
        lw $31, -4($30)
        jr $31
