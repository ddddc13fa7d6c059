; Adds up the $2 words at address $1, into $3.
        lis $4
        .word 4
        mult $2, $4
        mflo $5
        add $5, $5, $1          ; the end of the array
        add $3, $0, $0
next:   beq $1, $5, done
        lw $6, 0($1)
        add $3, $3, $6
        add $1, $1, $4
        beq $0, $0, next
done:   jr $31
