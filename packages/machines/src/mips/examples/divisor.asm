; Euclid's method: $3 = the greatest common divisor of two words.
        lis $4
        .word numbers
        lw $3, 0($4)
        lw $2, 4($4)

again:  beq $2, $0, done
        divu $3, $2
        add $3, $2, $0          ; the divisor is divided next
        mfhi $2                 ; by the remainder
        beq $0, $0, again

done:   sw $3, 8($4)
        jr $31                  ; returning ends the program

numbers:
        .word 1071
        .word 462
result: .word 0
