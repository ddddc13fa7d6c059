; $1 reads, $5 writes, $6 is the last value kept.
unique: add $3, $0, $0
        beq $2, $0, done
        lis $4
        .word 4
        lis $8
        .word 1
        add $5, $1, $0
keep:   lw $6, 0($1)
        sw $6, 0($5)
        add $5, $5, $4
        add $3, $3, $8
next:   add $1, $1, $4
        sub $2, $2, $8
        beq $2, $0, done
        lw $7, 0($1)
        beq $7, $6, next
        beq $0, $0, keep
done:   jr $31
