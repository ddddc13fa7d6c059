; $14 = array, $15 = end of array, $16 = running total
main:
    lis $4
    .word 4
    sw $31, -4($30)
    sub $30, $30, $4
    add $14, $1, $0
    mult $2, $4
    mflo $15
    add $15, $15, $14
    add $16, $0, $0

nextItem:
    beq $14, $15, finished
    lw $1, 0($14)
    lis $2
    .word 60
    lis $7
    .word gcd
    jalr $7
    add $16, $16, $3
    add $14, $14, $4
    beq $0, $0, nextItem

finished:
    add $3, $16, $0
    add $30, $30, $4
    lw $31, -4($30)
    jr $31

; gcd of $1 and $2, returned in $3
gcd:
    beq $1, $2, gcdEnd
    slt $5, $1, $2
    bne $5, $0, secondBigger
    sub $1, $1, $2
    beq $0, $0, gcd
secondBigger:
    sub $2, $2, $1
    beq $0, $0, gcd
gcdEnd:
    add $3, $1, $0
    jr $31
