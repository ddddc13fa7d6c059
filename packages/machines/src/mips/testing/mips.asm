.import far
.export top
top: a: lis $1
.word far
.word a
lw $2, -4($30) ; data
beq $1, $0, top
bne $1, $2, 0xffff
divu $1, $2
jr $31
