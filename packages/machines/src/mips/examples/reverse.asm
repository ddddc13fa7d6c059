; Prints the input backwards, by way of the stack.
        lis $10
        .word 0xffff0004        ; a load from here reads a byte
        lis $11
        .word 0xffff000c        ; a store to here prints one
        lis $4
        .word 4
        add $5, $30, $0         ; where the stack is empty

read:   lw $3, 0($10)
        slt $6, $3, $0          ; -1 ends the input
        bne $6, $0, print
        sub $30, $30, $4        ; push
        sw $3, 0($30)
        beq $0, $0, read

print:  beq $30, $5, done
        lw $3, 0($30)           ; pop
        add $30, $30, $4
        sw $3, 0($11)
        beq $0, $0, print

done:   jr $31
