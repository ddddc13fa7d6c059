; digitsum(n) = n                        if n < 10
;             = digitsum(n/10) + n%10    otherwise
digitsum:
    sw $31, -4($30)
    sw $1, -8($30)
    sw $8, -12($30)
    sw $9, -16($30)
    sw $10, -20($30)
    lis $8
    .word 20
    sub $30, $30, $8

    lis $10
    .word 10
    sltu $8, $1, $10
    beq $8, $0, bigger
    add $3, $1, $0
    beq $0, $0, leave

bigger:
    divu $1, $10
    mflo $8
    multu $8, $10
    mflo $9
    sub $9, $1, $9      ; last digit
    add $1, $8, $0
    lis $8
    .word digitsum
    jalr $8
    add $3, $3, $9

leave:
    lis $8
    .word 20
    add $30, $30, $8
    lw $10, -20($30)
    lw $9, -16($30)
    lw $8, -12($30)
    lw $1, -8($30)
    lw $31, -4($30)
    jr $31
