; digit sum = last digit + digitsum(the rest)
digitsum:
sw $4, -4($30)
lis $4
.word 4
sub $30, $30, $4
sw $31, -4($30)
sub $30, $30, $4
sw $1, -4($30)
sub $30, $30, $4
sw $2, -4($30)
sub $30, $30, $4

lis $2
.word 10
divu $1, $2
mfhi $2 ; digit
mflo $1 ; rest
beq $1, $0, small

lis $3
.word digitsum
jalr $3
add $3, $3, $2
beq $0, $0, done

small:
add $3, $2, $0

done:
lw $2, 0($30)
add $30, $30, $4
lw $1, 0($30)
add $30, $30, $4
lw $31, 0($30)
add $30, $30, $4
add $30, $30, $4
lw $4, -4($30)
jr $31
